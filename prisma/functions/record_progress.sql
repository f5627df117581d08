-- Moves outbound messages forward, never back. Reports come in any order, even before the send has returned.
-- Returns, for each report, the message's conversation if its status changed.
CREATE OR REPLACE FUNCTION record_reports(batch jsonb[]) RETURNS json[] LANGUAGE plpgsql AS $$
DECLARE
  reported record;
  results json[] := array_fill(NULL::json, ARRAY[cardinality(batch)]);
BEGIN
  FOR reported IN
    WITH news AS (
      -- Of several reports on one message, the furthest says it all.
      SELECT DISTINCT ON (m.id) place, report, (report->>'status')::message_status AS status, m.id, m.status AS was, m.conversation_id
      FROM unnest(batch) WITH ORDINALITY given (report, place), LATERAL (
        SELECT id, status, due_at, external_id, conversation_id FROM messages
        WHERE id = coalesce((SELECT id FROM messages WHERE external_id = report->>'externalId'), (report->>'messageId')::bigint)
        FOR NO KEY UPDATE) m
      WHERE (m.external_id IS NULL OR m.external_id = report->>'externalId') AND m.status <> 'received'
        AND (m.status < (report->>'status')::message_status OR m.due_at IS NOT NULL)
      ORDER BY m.id, 3 DESC, place)
    UPDATE messages m SET
      status = greatest(m.status, news.status), due_at = NULL, external_id = coalesce(external_id, report->>'externalId'),
      error_code = report->>'code', error = report->>'cause'
    FROM news WHERE m.id = news.id
    RETURNING news.*
  LOOP
    IF reported.status > reported.was THEN results[reported.place] := to_json(reported.conversation_id); END IF;
    IF reported.status = 'failed' THEN PERFORM follow_failure(reported.id, reported.report, reported.was); END IF;
  END LOOP;
  RETURN results;
END $$;

CREATE OR REPLACE FUNCTION follow_failure(message bigint, report jsonb, was message_status) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  m messages;
BEGIN
  SELECT * INTO m FROM messages WHERE id = message;
  IF (report->>'optedOut')::boolean THEN
    UPDATE customers SET opted_out = true, consent_at = now() WHERE id = m.customer_id;
  ELSIF (report->>'contentRefused')::boolean AND m.choices IS NOT NULL AND was < 'failed' THEN
    -- Its text says the same without the buttons.
    UPDATE messages SET retried = true WHERE id = m.id;
    INSERT INTO messages (conversation_id, customer_id, author, kind, text, status, due_at)
    VALUES (m.conversation_id, m.customer_id, m.author, 'continued', m.text, 'unsent', now());
  ELSIF NOT m.retried AND m.kind <> 'notification' AND report->>'code' <> 'opted_out' THEN
    -- The customer has had no answer, so they get a person.
    UPDATE conversations SET state = 'queued', handoff_reason = 'delivery_failed', queued_at = now(), version = version + 1
    WHERE id = m.conversation_id AND state = 'bot';
    IF FOUND THEN INSERT INTO handoffs (conversation_id, reason) VALUES (m.conversation_id, 'delivery_failed'); END IF;
    -- Nor have staff had the last word.
    UPDATE conversations SET waiting_since = coalesce(waiting_since, now()), snoozed = false, snoozed_until = NULL
    WHERE id = m.conversation_id AND state = 'staff';
  END IF;
END $$;
