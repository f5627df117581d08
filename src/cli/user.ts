import { Command, Option } from 'commander';
import { generatePassword } from '../accounts/passwords.ts';
import { newUserSchema, roleSchema, type User } from '../accounts/user.ts';
import type { Users } from '../accounts/users.ts';
import type { AuditAction, AuditDetail } from '../audit/audit.ts';
import { UserError } from '../platform/errors.ts';
import { validate } from '../platform/input/validate.ts';
import { audit } from './audit.ts';
import { howToRun } from './how-to-run.ts';
import { readPassword } from './read-password.ts';
import { withDesk } from './with-desk.ts';

function changeUser(
  email: string,
  { action, ...detail }: { action: AuditAction } & AuditDetail,
  work: (user: User, users: Users) => Promise<unknown>,
): Promise<void> {
  return withDesk('records', async ({ database, accounts: { users } }) => {
    const user = (await users.list()).find((each) => each.email === email.trim().toLowerCase());
    if (!user) throw new UserError(`No user has the address ${email}. See \`${howToRun('user list')}\`.`);
    await work(user, users);
    await audit({ database }, action, { email: user.email, ...detail });
  });
}

/** Prints a generated password only once it has been saved. */
async function withNewPassword(generate: boolean, save: (password: string) => Promise<unknown>): Promise<void> {
  const given = generate ? '' : await readPassword();
  const { password } = validate(newUserSchema.pick({ password: true }), { password: given || generatePassword() });
  await save(password);
  if (given) return;
  console.error('Their password, which is not shown again:');
  console.log(password);
}

const generateOption = (): Option => new Option('--generate', 'generate the password without asking').default(false);

export const userCommand = new Command('user').description('manage who may sign in to the console');

userCommand
  .command('add <email>')
  .description('add a user; the password is typed, piped or generated')
  .option('--name <name>', 'the name that other staff see (default: the start of the address)')
  .addOption(new Option('--role <role>', 'default: admin while there is none, then agent').choices(roleSchema.options))
  .addOption(generateOption())
  .action(async (email: string, options: { name?: string; role?: User['role']; generate: boolean }) => {
    const name = options.name ?? email.split('@')[0];
    const person = validate(newUserSchema.pick({ name: true, email: true }), { name, email });
    await withNewPassword(options.generate, (password) =>
      withDesk('records', async ({ accounts, database }) => {
        const role = options.role ?? ((await accounts.setup.isNeeded()) ? 'admin' : 'agent');
        await accounts.users.add({ ...person, role, password });
        await audit({ database }, 'user.add', { email: person.email, role });
        console.error(`Added ${person.email} as an ${role}.`);
      }),
    );
  });

userCommand
  .command('list')
  .description('list the users')
  .option('--json', 'print JSON')
  .action(async ({ json }: { json?: boolean }) => {
    const users = await withDesk('records', ({ accounts }) => accounts.users.list());
    if (json) return console.log(JSON.stringify(users, null, 2));
    if (users.length === 0) console.error(`There are no users. Add one with \`${howToRun('user add EMAIL')}\`.`);
    const width = Math.max(...users.map(({ email }) => email.length));
    for (const { email, role, name, disabled } of users) {
      console.log(`${email.padEnd(width)}  ${role}  ${name}${disabled ? ' (disabled)' : ''}`);
    }
  });

userCommand
  .command('reset-password <email>')
  .description('replace a password, and sign that user out everywhere')
  .addOption(generateOption())
  .action((email: string, { generate }: { generate: boolean }) =>
    withNewPassword(generate, async (password) => {
      await changeUser(email, { action: 'user.reset-password' }, ({ id }, users) => users.setPassword(id, password));
      console.error(`Changed the password of ${email}.`);
    }),
  );

userCommand
  .command('disable <email>')
  .description('shut a user out, and return their conversations to the queue')
  .action(async (email: string) => {
    await changeUser(email, { action: 'user.change', disabled: true }, ({ id }, users) =>
      users.update(id, { disabled: true }),
    );
    console.error(`Disabled ${email}.`);
  });

userCommand
  .command('enable <email>')
  .description('let a disabled user sign in again')
  .action(async (email: string) => {
    await changeUser(email, { action: 'user.change', disabled: false }, ({ id }, users) =>
      users.update(id, { disabled: false }),
    );
    console.error(`Enabled ${email}.`);
  });

userCommand
  .command('link')
  .description('print a one-time link that creates the first admin')
  .action(() =>
    withDesk('records', async ({ accounts, config, database }) => {
      const { localUrl } = await import('../http/server.ts');
      const link = await accounts.setup.createLink(config.publicUrl ?? localUrl(config.host, config.port));
      if (!link) {
        throw new UserError(`There is an admin already. To get in, run \`${howToRun('user reset-password EMAIL')}\`.`);
      }
      await audit({ database }, 'user.link');
      console.log(link);
    }),
  );
