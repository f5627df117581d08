import { hasChangedOnServer, withLikelyPhone } from '../../../settings/mcp-tools.ts';
import { asksFirst, freeName } from '../../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import type { Offer, Server } from '../../../tools/mcp/offers.ts';

/** A server is known only by its tools, and is gone with the last of them. */
export function serversIn(tools: HttpToolSettings[]): Server[] {
  const servers = tools.flatMap(({ mcp, auth, headers }) => (mcp ? [{ url: mcp.url, auth, headers }] : []));
  return servers.filter(({ url }, at) => servers.findIndex((server) => server.url === url) === at);
}

export const toolsOf = (tools: HttpToolSettings[], url: string): HttpToolSettings[] =>
  tools.filter(({ mcp }) => mcp?.url === url);

/** One line of a server's list. A saved tool that the server no longer has is there too, with no offer. */
export interface Choice {
  offer: Offer | undefined;
  saved: HttpToolSettings | undefined;
  /** As it will be saved. */
  tool: HttpToolSettings;
  isTicked: boolean;
}

export const isOutdated = ({ offer, saved }: Choice): boolean =>
  Boolean(offer && saved && hasChangedOnServer(saved, offer.tool));

/** Without one, the customer would be read the description, which a server writes for a model. */
function questionFor({ title }: Offer): string {
  const words = title.replace(/[\s_{}?-]+/g, ' ').trim();
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}?`;
}

/** The saved tools first. */
export function choicesOf(saved: HttpToolSettings[], offers: Offer[]): Choice[] {
  const isSaved = ({ name }: Offer): boolean => saved.some(({ mcp }) => mcp?.tool === name);
  return [
    ...saved.map((tool) => ({
      offer: offers.find(({ name }) => name === tool.mcp?.tool),
      saved: tool,
      tool,
      isTicked: true,
    })),
    ...offers
      .filter((offer) => !isSaved(offer))
      .map((offer) => ({
        offer,
        saved: undefined,
        tool: withLikelyPhone({ ...offer.tool, changes: true, confirmation: questionFor(offer) }),
        isTicked: false,
      })),
  ];
}

/** All the tools, once those of one server are as chosen. */
export function withChoices(tools: HttpToolSettings[], choices: Choice[], { url, auth }: Server): HttpToolSettings[] {
  const finished = ({ tool }: Choice): HttpToolSettings => ({
    ...tool,
    auth,
    mcp: tool.mcp && { ...tool.mcp, url },
    confirmation: (asksFirst(tool) && tool.confirmation) || undefined,
    approval: asksFirst(tool) ? tool.approval : undefined,
  });
  const all = tools.flatMap((tool) => {
    const choice = choices.find(({ saved }) => saved?.name === tool.name);
    if (!choice) return [tool];
    return choice.isTicked ? [finished(choice)] : [];
  });
  for (const choice of choices.filter(({ saved, isTicked }) => isTicked && !saved)) {
    const taken = all.map(({ name }) => name);
    all.push({ ...finished(choice), name: freeName(choice.tool.name, taken) });
  }
  return all;
}
