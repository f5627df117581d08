import { z } from 'zod';
import { generatePassword } from '../../accounts/passwords.ts';
import { nameSchema, newUserSchema, passwordSchema, roleSchema, userSchema } from '../../accounts/user.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'accounts'>();

const params = z.object({ id: z.uuid() });
const chosenPassword = passwordSchema.optional().describe('Generated if it is left out.');
const generatedPassword = z.string().optional().describe('Only if it was generated. It is never shown again.');

export const userRoutes = [
  route({
    method: 'get',
    path: '/users',
    summary: 'List the users',
    access: 'admin',
    returns: z.object({ items: z.array(userSchema) }),
    handle: async ({ desk }) => ({ items: await desk.accounts.users.list() }),
  }),
  route({
    method: 'post',
    path: '/users',
    summary: 'Add a user',
    access: 'admin',
    body: newUserSchema.extend({ role: roleSchema.default('agent'), password: chosenPassword }),
    returns: userSchema.extend({ password: generatedPassword }),
    status: 201,
    audit: { action: 'user.add', detail: (_, { email, role }) => ({ email, role }) },
    async handle({ desk, body }) {
      const password = body.password ?? generatePassword();
      const user = await desk.accounts.users.add({ ...body, password });
      return body.password ? user : { ...user, password };
    },
  }),
  route({
    method: 'patch',
    path: '/users/:id',
    summary: "Change a user's name or role, or disable or enable them",
    access: 'admin',
    params,
    body: z.strictObject({ name: nameSchema, role: roleSchema, disabled: z.boolean() }).partial(),
    returns: userSchema,
    audit: { action: 'user.change', detail: ({ body }, { email }) => ({ email, ...body }) },
    handle: ({ desk, params, body }) => desk.accounts.users.update(params.id, body),
  }),
  route({
    method: 'post',
    path: '/users/:id/reset-password',
    summary: "Replace a user's password, and sign them out everywhere",
    access: 'admin',
    params,
    body: z.object({ password: chosenPassword }),
    returns: z.object({ password: generatedPassword }),
    audit: { action: 'user.reset-password', detail: ({ params }) => ({ userId: params.id }) },
    async handle({ desk, params, body }) {
      const password = body.password ?? generatePassword();
      await desk.accounts.users.setPassword(params.id, password);
      return body.password ? {} : { password };
    },
  }),
];
