/** The labels that lead to a place in a record, as its form has them. */
export type NameOfPlace = (path: string[]) => string[];

/** For a form whose fields have one label each. */
export const namedBy =
  (labels: Record<string, string>): NameOfPlace =>
  (path) =>
    path.map((field) => labels[field] ?? field);
