/** SQL for what staff call a row of `customers`: the name that they gave it, or else its profile's, or else its number. */
export const shownName = (customer: string): string =>
  `coalesce(nullif(${customer}.given_name, ''), nullif(trim(${customer}.name), ''), regexp_replace(${customer}.address, '^\\w+:', ''))`;
