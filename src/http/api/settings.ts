import { describeSettings } from '../../audit/settings-change.ts';
import { wasSchema } from '../../platform/input/was.ts';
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
    handle: ({ desk }) => desk.settings.read(),
  }),
  route({
    ...onSettings,
    method: 'patch',
    summary: 'Replace the given settings. They take effect with no restart',
    body: settingsSchema.partial().extend({ was: wasSchema }),
    audit: { action: 'settings.change', detail: ({ body: { was: _, ...changes } }) => describeSettings(changes) },
    handle: ({ desk, body: { was, ...changes } }) => desk.settings.update(changes, was),
  }),
  ...toolRoutes,
];
