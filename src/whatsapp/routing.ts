// Several providers as one. A message goes by the business's number, and a file or an id by where it came from.

import type { Channel, Failure } from '../conversation/channel.ts';
import { text } from '../platform/texts/text.ts';
import { format } from './format.ts';
import type { WhatsAppProvider } from './provider.ts';
import { split } from './split.ts';
import type { ListTemplates, Template } from './templates.ts';

type Route = Pick<WhatsAppProvider, 'channel' | 'listTemplates' | 'hasNumber' | 'issued'>;

const NUMBER_GONE: Failure = {
  code: 'unknown_sender',
  cause: text('The customer wrote to a number that this desk is no longer connected to.'),
};

/** The provider that knows the number as its own or, failing that, the last one that may have it. */
async function providerOf(providers: Route[], sender: string): Promise<Route | undefined> {
  const answers = await Promise.all(providers.map(({ hasNumber }) => hasNumber(sender)));
  return providers[answers.indexOf(true)] ?? providers[answers.lastIndexOf(undefined)];
}

export function routeChannel(providers: Route[]): Channel {
  const bySender = async (sender: string): Promise<Channel | undefined> =>
    (await providerOf(providers, sender))?.channel;
  const byIssuer = (reference: string): Channel | undefined =>
    providers.find(({ issued }) => issued(reference))?.channel;

  return {
    format,
    split,
    sendsPerSecond: Math.max(...providers.map(({ channel }) => channel.sendsPerSecond)),
    async rateOf(sender): Promise<number | undefined> {
      const channel = await bySender(sender);
      return (await channel?.rateOf?.(sender)) ?? channel?.sendsPerSecond;
    },
    send: async (message) =>
      (await bySender(message.sender))?.send(message) ?? { status: 'failed', failure: NUMBER_GONE },
    findSent: async (message, since) => (await bySender(message.sender))?.findSent(message, since) ?? [],
    findQuoted: async (externalId, address) => byIssuer(externalId)?.findQuoted(externalId, address),
    showTyping: async (externalId) => byIssuer(externalId)?.showTyping(externalId),
    largestFile: async (sender) => (await bySender(sender))?.largestFile?.(sender),
    download: (file, signal) =>
      byIssuer(file.url)?.download(file, signal) ??
      Promise.reject(new Error('It came through a provider that this desk is no longer connected to.')),
  };
}

export function routeTemplates(providers: Route[]): ListTemplates {
  /** A provider that is still set for a number which has moved away can send nothing from it. */
  async function listSendable(provider: Route): Promise<Template[]> {
    const templates = await provider.listTemplates();
    const sender = templates[0]?.sender;
    return sender && (await providerOf(providers, sender)) === provider ? templates : [];
  }

  return async (sender) => {
    if (sender) return (await providerOf(providers, sender))?.listTemplates() ?? [];
    const results = await Promise.allSettled(providers.map(listSendable));
    const templates = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure && templates.length === 0) throw failure.reason;
    return templates;
  };
}
