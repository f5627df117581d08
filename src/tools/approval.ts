import type { ToolDescription } from '../settings/tool-description.ts';
import type { Arguments } from './arguments.ts';
import { valuesAt } from './json-path.ts';

/** Shops often send money as text. NaN for anything that could be read in two ways, such as 1,299 or 1.299. */
function amountOf(value: unknown): number {
  const isAmount = typeof value === 'number' || (typeof value === 'string' && /^-?\d+(\.(?!\d{3}$)\d+)?$/.test(value));
  return isAmount ? Math.abs(Number(value)) : Number.NaN;
}

/** If the path leads through a list, as `items.price` does, this is the sum of the amounts in it. */
function totalAt(value: unknown, path: string): number {
  const amounts = valuesAt(value, path).map(amountOf);
  return amounts.length > 0 ? amounts.reduce((sum, amount) => sum + amount) : Number.NaN;
}

/** `found` is what the required look-up returned: unlike an argument, the model cannot understate it. */
export function needsApproval({ approval = false }: ToolDescription, args: Arguments, found: unknown): boolean {
  if (typeof approval === 'boolean') return approval;
  const { above, argument, result } = approval;
  const totals = [...(argument ? [totalAt(args, argument)] : []), ...(result ? [totalAt(found, result)] : [])];
  // An amount that cannot be read is NaN, which fails this comparison, and so needs approval.
  return !totals.every((total) => total <= above);
}
