import { z } from 'zod';

export const MAX_PASSWORD_LENGTH = 128;

export const roleSchema = z.enum(['admin', 'agent']);
export const nameSchema = z.string().trim().min(1, 'must not be empty').max(100, 'must be at most 100 characters');
export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .check(z.email('must be an address such as name@example.com'));
export const passwordSchema = z
  .string()
  .min(10, 'must be at least 10 characters')
  .max(MAX_PASSWORD_LENGTH, `must be at most ${MAX_PASSWORD_LENGTH} characters`);

export const newUserSchema = z.object({
  name: nameSchema,
  email: emailSchema,
  password: passwordSchema,
  role: roleSchema,
});

export const userSchema = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role: roleSchema,
  disabled: z.boolean(),
});

/** A member of staff who has a password. */
export type User = z.infer<typeof userSchema>;
export type NewUser = z.infer<typeof newUserSchema>;

export const USER_FIELDS = { id: true, name: true, email: true, role: true, disabled: true } as const;
export const ACTIVE_ADMIN = { role: 'admin', disabled: false } as const;
