import { describeSettings } from '../../audit/settings-change.ts';
import { settingsSchema } from '../../settings/schema.ts';
import { routeUsing } from './route.ts';
import { toolRoutes } from './tools.ts';

const route = routeUsing<'settings'>();

const onSettings = { path: '/settings', access: 'admin', returns: settingsSchema } as const;

export const settingsRoutes = [
  route({
    ...onSettings,
    method: 'get',
    summary: 'Read the settings',
    handle: async ({ desk }) => desk.settings.current(),
  }),
  route({
    ...onSettings,
    method: 'patch',
    summary: 'Replace the given settings. They take effect with no restart',
    body: settingsSchema.partial(),
    audit: { action: 'settings.change', detail: ({ body }) => describeSettings(body) },
    handle: ({ desk, body }) => desk.settings.update(body),
  }),
  ...toolRoutes,
];
