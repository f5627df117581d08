/** The languages whose phrases and notices are built in. */
export const LANGUAGES = ['en', 'es', 'pt', 'fr', 'de', 'it', 'hi', 'id', 'ar', 'zh'] as const;

export type Language = (typeof LANGUAGES)[number];
