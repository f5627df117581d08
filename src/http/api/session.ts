import type { Response } from 'express';
import { z } from 'zod';
import { isChecklistDue } from '../../accounts/checklist.ts';
import { invitationSchema } from '../../accounts/invitations.ts';
import type { SignedIn } from '../../accounts/sessions.ts';
import {
  emailSchema,
  localeSchema,
  newUserSchema,
  passwordSchema,
  type User,
  userSchema,
} from '../../accounts/user.ts';
import { recordFailedSignIn } from '../../audit/audit.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { clientOf, setCookies } from '../client.ts';
import type { Desk } from '../desk.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'accounts' | 'config' | 'database' | 'settings'>();

const chosenLocale = localeSchema.nullable().describe('The console’s language. Null leaves it to the browser.');

const linkSchema = z.object({ token: z.string().trim().describe('What follows `#` in the link.') });
const newcomerSchema = newUserSchema.omit({ role: true }).extend(linkSchema.shape);

const sessionSchema = z.object({
  user: userSchema.omit({ disabled: true }).extend({ locale: chosenLocale }).nullable(),
  needsSetup: z.boolean().describe('True until the first admin is created.'),
  checklistDue: z.boolean().describe('True for an admin while the console opens on the first steps.'),
  demo: z.boolean().describe('True while no WhatsApp provider is set.'),
  businessName: z.string(),
  timeZone: z.string().describe('The business’s, in which the console shows every time.'),
});

type Session = z.infer<typeof sessionSchema>;

type Parts = Pick<Desk, 'accounts' | 'config' | 'database' | 'settings'>;

async function describeSession(desk: Parts, user: User | undefined): Promise<Session> {
  const { accounts, config, settings } = desk;
  const locale = user ? await accounts.users.localeOf(user.id) : null;
  return {
    user: user ? { id: user.id, name: user.name, email: user.email, role: user.role, locale } : null,
    needsSetup: await accounts.setup.isNeeded(),
    checklistDue: user?.role === 'admin' && (await isChecklistDue(desk)),
    demo: config.demo,
    businessName: settings.current().businessName,
    timeZone: settings.current().timeZone,
  };
}

function welcome(desk: Parts, response: Response, { user, cookies }: SignedIn): Promise<Session> {
  setCookies(desk.config, response, cookies);
  return describeSession(desk, user);
}

export const sessionRoutes = [
  route({
    method: 'get',
    path: '/session',
    summary: 'See who is signed in',
    access: 'public',
    returns: sessionSchema,
    handle: async ({ desk, request }) =>
      describeSession(desk, await desk.accounts.sessions.findUser(request.get('cookie') ?? '')),
  }),
  route({
    method: 'post',
    path: '/session',
    summary: 'Sign in',
    access: 'public',
    body: z.object({ email: emailSchema, password: z.string() }),
    returns: sessionSchema,
    audit: { action: 'session.start', actor: ({ user }) => user },
    async handle({ desk, body: { email, password }, request, response }) {
      try {
        return await welcome(
          desk,
          response,
          await desk.accounts.sessions.signIn(email, password, clientOf(desk.config, request)),
        );
      } catch (error) {
        if (error instanceof UserError) await recordFailedSignIn(desk.database, email);
        throw error;
      }
    },
  }),
  route({
    method: 'delete',
    path: '/session',
    summary: 'Sign out',
    access: 'public',
    handle: async ({ desk, request, response }) =>
      setCookies(desk.config, response, await desk.accounts.sessions.signOut(request.get('cookie') ?? '')),
  }),
  route({
    method: 'put',
    path: '/session/password',
    summary: 'Change your own password, which signs you out everywhere else',
    access: 'staff',
    body: z.object({ currentPassword: z.string(), newPassword: passwordSchema }),
    audit: { action: 'user.change-password' },
    async handle({ desk: { accounts, config }, body, request, response }) {
      const client = clientOf(config, request);
      const user = await accounts.sessions.findUser(client.cookie);
      if (!user) throw new UserError(text('ADMIN_TOKEN has no password. Sign in as a user.'));
      await accounts.sessions.signIn(user.email, body.currentPassword, client).catch((error: unknown) => {
        // Not a 401, which would tell the caller that their session has ended.
        const isWrong = error instanceof UserError && error.code === 'unauthorized';
        throw isWrong ? new UserError(text('The current password is wrong.')) : error;
      });
      await accounts.users.setPassword(user.id, body.newPassword);
      setCookies(config, response, (await accounts.sessions.resume(user.email, body.newPassword)).cookies);
    },
  }),
  route({
    method: 'put',
    path: '/session/locale',
    summary: 'Choose the language of your own console and notifications',
    access: 'staff',
    body: z.object({ locale: chosenLocale }),
    handle: ({ desk, staff, body }) => desk.accounts.users.setLocale(staff.id, body.locale),
  }),
  route({
    method: 'post',
    path: '/setup',
    summary: 'Create the first admin with the token of a one-time link, and sign in',
    access: 'public',
    body: newcomerSchema,
    returns: sessionSchema,
    status: 201,
    audit: { action: 'user.set-up', actor: ({ user }) => user },
    async handle({ desk, body: { token, ...admin }, response }) {
      await desk.accounts.setup.complete(token, admin);
      return welcome(desk, response, await desk.accounts.sessions.resume(admin.email, admin.password));
    },
  }),
  route({
    method: 'post',
    path: '/join/check',
    summary: 'Read an invitation by the token of its link, or learn why it cannot be used',
    access: 'public',
    body: linkSchema,
    returns: invitationSchema,
    handle: ({ desk, body, request }) =>
      desk.accounts.invitations.check(body.token, clientOf(desk.config, request).address),
  }),
  route({
    method: 'post',
    path: '/join',
    summary: 'Create your account with the token of an invitation, and sign in',
    access: 'public',
    body: newcomerSchema,
    returns: sessionSchema.extend({ invitationId: z.uuid() }),
    status: 201,
    audit: {
      action: 'user.join',
      actor: ({ user }) => user,
      detail: (_, { user, invitationId }) => ({ email: user?.email, role: user?.role, invitationId }),
    },
    async handle({ desk, body: { token, ...person }, request, response }) {
      const { id } = await desk.accounts.invitations.accept(token, person, clientOf(desk.config, request).address);
      const signedIn = await desk.accounts.sessions.resume(person.email, person.password);
      return { ...(await welcome(desk, response, signedIn)), invitationId: id };
    },
  }),
];
