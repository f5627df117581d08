// What Meta says about the owner's token, app and account. Connecting and the doctor both read it.
import { z } from 'zod';
import { createMetaClient, type MetaClient } from './client.ts';
import { listOf, maybe, text } from './loose.ts';

export const SCOPES = ['whatsapp_business_messaging', 'whatsapp_business_management'];
const WATCHED_OBJECT = 'whatsapp_business_account';

const tokenSchema = z.object({
  data: z.object({
    is_valid: z.boolean(),
    app_id: text,
    type: text,
    expires_at: maybe(z.number()),
    scopes: listOf(z.string()),
    granular_scopes: listOf(z.object({ scope: z.string(), target_ids: listOf(z.coerce.string()) })),
  }),
});
const grantSchema = z.object({ access_token: z.string() });
const appsSchema = z.object({ data: listOf(z.object({ whatsapp_business_api_data: z.object({ id: text }) })) });
const callbacksSchema = z.object({
  data: listOf(
    z.object({
      object: text,
      callback_url: z.string(),
      active: maybe(z.boolean()),
      fields: listOf(z.object({ name: z.string() })),
    }),
  ),
});

export type Token = z.infer<typeof tokenSchema>['data'];

export async function inspectToken(client: MetaClient, accessToken: string): Promise<Token> {
  return tokenSchema.parse(await client.get(`/debug_token?input_token=${encodeURIComponent(accessToken)}`)).data;
}

/** With no `appId`, any app counts. */
export async function isSubscribed(client: MetaClient, wabaId: string, appId: string | undefined): Promise<boolean> {
  const { data } = appsSchema.parse(await client.get(`/${wabaId}/subscribed_apps`));
  return data.some(({ whatsapp_business_api_data: app }) => !appId || app.id === appId);
}

/** The owner's app, as its secret opens it. */
export interface MetaApp {
  /** The one address that Meta calls for this app, and for which kinds of update. */
  readCallback(): Promise<{ url: string; fields: string[] } | undefined>;
  /** Meta shakes hands with the address before it answers. */
  setCallback(url: string, verifyToken: string, fields: string[]): Promise<void>;
  /** A person's token, for about 60 days in place of a few hours. */
  lengthen(accessToken: string): Promise<string>;
}

/** It rejects if the secret is wrong. */
export async function openApp(
  client: MetaClient,
  appId: string,
  { appSecret, apiUrl }: { appSecret: string; apiUrl: string | undefined },
): Promise<MetaApp> {
  async function grant(request: Record<string, string>): Promise<string> {
    const query = new URLSearchParams({ client_id: appId, client_secret: appSecret, ...request });
    return grantSchema.parse(await client.get(`/oauth/access_token?${query}`)).access_token;
  }
  const asApp = createMetaClient({ accessToken: await grant({ grant_type: 'client_credentials' }), apiUrl });
  const path = `/${appId}/subscriptions`;

  return {
    async readCallback(): ReturnType<MetaApp['readCallback']> {
      const { data } = callbacksSchema.parse(await asApp.get(path));
      const found = data.find(({ object, active }) => object === WATCHED_OBJECT && active !== false);
      return found && { url: found.callback_url, fields: found.fields.map(({ name }) => name) };
    },
    async setCallback(url, verifyToken, fields): Promise<void> {
      await asApp.post(path, {
        object: WATCHED_OBJECT,
        callback_url: url,
        verify_token: verifyToken,
        fields: fields.join(),
      });
    },
    lengthen: (accessToken) => grant({ grant_type: 'fb_exchange_token', fb_exchange_token: accessToken }),
  };
}
