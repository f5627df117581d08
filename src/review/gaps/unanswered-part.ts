/**
 * What the reply to a customer's message `q` left open: `text`, and `is_empty` if it answered all of this message.
 * A reply that sent articles for some questions quotes the others (conversation/dialogue/compose.ts). Any other leaves all.
 */
export const UNANSWERED_PART = String.raw`
  SELECT coalesce(string_agg(quote, ' ') FILTER (WHERE is_its_own), min(said)) AS text,
    coalesce(NOT bool_or(is_its_own), false) AS is_empty
  FROM concat_ws(' ', nullif(q.text, ''), q.transcript) said LEFT JOIN LATERAL (
    SELECT line[1] AS quote, strpos(squashed, rtrim(line[1], '…')) > 0 OR strpos(line[1], squashed) > 0 AS is_its_own
    FROM (SELECT text, model, article_ids FROM messages
          WHERE conversation_id = q.conversation_id AND id > q.id AND author = 'bot' ORDER BY id LIMIT 1) next,
      regexp_matches(next.text, '^> (.+)$', 'gn') line, regexp_replace(said, '\s+', ' ', 'g') squashed
    WHERE next.model IS NULL AND next.article_ids <> '{}') quotes ON true`;
