-- Finds a message its conversation, and does all else that must precede storing it. Returns the message with that
-- `conversation`, its final `kind` and `text`, what it `quoted`, and whether it `released` held replies.
-- Returns NULL for a duplicate and for a message that was deleted.
CREATE OR REPLACE FUNCTION place_message(customer uuid, message jsonb) RETURNS jsonb LANGUAGE plpgsql AS $$
DECLARE
  message_kind text := message->>'kind';
  to_number text := message->>'sender';
  blocked boolean;
  is_back boolean;
  latest conversations;
  conversation uuid;
  released boolean := false;
  closing text;
BEGIN
  -- A customer is locked before their conversation, which the DELETE below also locks.
  SELECT blocked_at IS NOT NULL, was_forgotten INTO blocked, is_back FROM customers WHERE id = customer FOR NO KEY UPDATE;
  IF EXISTS (SELECT FROM messages WHERE external_id = message->>'externalId') THEN
    -- A message that could not be shown may come again with its content, which takes its place.
    DELETE FROM messages WHERE external_id = message->>'externalId' AND customer_id = customer AND author = 'customer'
      AND text = '' AND files IS NULL AND (message->>'text' <> '' OR message->'files' <> '[]');
    IF NOT FOUND THEN RETURN NULL; END IF;
  END IF;

  -- Only a late message or a returning customer pays for this look-up.
  IF (is_back OR message->>'lateFrom' IS NOT NULL) AND is_forgotten(message) THEN
    -- The message leaves nothing behind, not even the customer that was made for it. A STOP in it still holds.
    DELETE FROM customers WHERE id = customer AND address = '';
    PERFORM recall_customer(customer, message->>'phoneKey', message->>'hiddenKey');
    RETURN NULL;
  END IF;
  IF message ? 'optsOut' THEN message_kind := record_consent(customer, message); END IF;

  SELECT * INTO latest FROM conversations WHERE customer_id = customer AND coalesce(sender, to_number) = to_number
  ORDER BY state = 'resolved', created_at DESC LIMIT 1 FOR NO KEY UPDATE;
  IF latest.id IS NOT NULL AND NOT blocked THEN released := release_held(customer, to_number); END IF;

  IF blocked THEN message_kind := 'blocked'; END IF;
  IF latest.state = 'resolved' AND message_kind IN ('text', 'reaction') THEN
    -- What merely closes a resolved conversation belongs to it, and opens no new one.
    closing := closing_kind(latest, message, coalesce((message->>'lateFrom')::timestamptz, now()), released);
    IF closing = 'rating' THEN UPDATE conversations SET rating = (message->>'rating')::integer WHERE id = latest.id; END IF;
  END IF;
  IF latest.state <> 'resolved' OR blocked OR closing IS NOT NULL THEN conversation := latest.id; END IF;
  IF conversation IS NULL THEN conversation := open_conversation(customer, message, latest, blocked, released); END IF;

  IF message ?| '{quotes,tapped}' THEN
    -- A tap on anything else still quotes something, so that it is never taken for a bare yes.
    message := message || coalesce(jsonb_strip_nulls(read_tap(customer, message->>'tapped')),
      jsonb_build_object('quoted', find_quoted(customer, coalesce(message->>'quotes', message->>'tapped'))));
  END IF;
  RETURN message || jsonb_build_object('conversation', conversation, 'kind', coalesce(closing, message_kind), 'released', released);
END $$;

-- Acts on a STOP or a START, and returns the kind under which it is stored.
CREATE OR REPLACE FUNCTION record_consent(customer uuid, message jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  opts_out boolean := message->>'optsOut';
  -- Consent goes by the channel's whole seconds, since a STOP and a START may arrive in either order.
  said_at timestamptz := coalesce((message->>'sentAt')::timestamptz, now());
  is_repeat boolean := opts_out = (SELECT opted_out FROM customers WHERE id = customer);
BEGIN
  IF message ? 'ordinaryWord' AND was_asked_about(customer, message->>'ordinaryWord') THEN RETURN 'text'; END IF;
  UPDATE customers SET opted_out = opts_out, consent_at = said_at
  WHERE id = customer AND (message->>'sentAt' IS NULL OR said_at >= date_trunc('second', coalesce(consent_at, 'epoch')));
  RETURN CASE WHEN NOT FOUND OR message->>'kind' = 'handled' THEN 'handled' WHEN is_repeat THEN 'text' ELSE message->>'kind' END;
END $$;

-- The kind under which a message joins the resolved conversation before it, or NULL if it opens a new one.
CREATE OR REPLACE FUNCTION closing_kind(resolved conversations, message jsonb, sent_at timestamptz, released boolean)
RETURNS text LANGUAGE plpgsql STABLE AS $$
BEGIN
  -- A tap names its request, so it counts however late it is, and may correct an earlier one.
  IF message ?& '{rating,tapped}' AND EXISTS (
    SELECT FROM messages WHERE conversation_id = resolved.id AND kind = 'ratingRequest'
      AND starts_with(message->>'tapped', 'choice:' || id || ':')
  ) THEN RETURN 'rating'; END IF;
  IF resolved.rating IS NULL AND resolved.rating_asked_at > sent_at - interval '24 hours'
     AND (message->>'lateFrom' IS NULL OR sent_at >= date_trunc('second', resolved.rating_asked_at)) THEN
    IF message ? 'rating' THEN RETURN 'rating'; END IF;
    -- People say thanks before they rate, so one such message leaves the request standing.
    IF message ? 'parting' AND NOT message ? 'wordless' AND NOT EXISTS (
      SELECT FROM messages WHERE conversation_id = resolved.id AND author = 'customer' AND kind = 'text'
        AND id > (SELECT max(id) FROM messages WHERE conversation_id = resolved.id AND kind = 'ratingRequest')
    ) THEN RETURN 'text'; END IF;
  END IF;
  IF message ? 'wordless' AND resolved.resolved_at > sent_at - interval '7 days' OR released AND message ? 'smallTalk' THEN
    RETURN 'reaction';
  END IF;
  RETURN NULL;
END $$;

-- A new conversation keeps the language of the one before, and knows it if staff have just resolved it or wrote first.
CREATE OR REPLACE FUNCTION open_conversation(customer uuid, message jsonb, previous conversations, blocked boolean,
                                             released boolean)
RETURNS uuid LANGUAGE plpgsql AS $$
DECLARE
  opened uuid;
BEGIN
  INSERT INTO conversations (customer_id, channel, sender, memory)
  VALUES (customer, message->>'channel', message->>'sender', jsonb_strip_nulls(jsonb_build_object(
    'language', previous.memory->'language',
    'follows', CASE WHEN released OR previous.resolved_at > now() - interval '24 hours'
                      OR previous.id IS NOT NULL AND EXISTS (
                        SELECT FROM messages WHERE conversation_id = previous.id AND kind = 'notification'
                          AND created_at + interval '7 days' > now()) THEN previous.id END)))
  RETURNING id INTO opened;
  IF blocked THEN
    UPDATE conversations SET state = 'resolved', resolution = 'blocked', resolved_at = now() WHERE id = opened;
  END IF;
  RETURN opened;
END $$;

-- The customer has written, so the replies that were held for the 24-hour window may go. Returns whether there were any.
CREATE OR REPLACE FUNCTION release_held(customer uuid, to_number text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  released bigint[];
BEGIN
  IF NOT EXISTS (SELECT FROM messages WHERE customer_id = customer AND held) THEN RETURN false; END IF;
  WITH sent AS (
    UPDATE messages m SET held = false, status = 'unsent', due_at = now() FROM conversations c, customers u
    WHERE m.customer_id = customer AND m.held AND c.id = m.conversation_id AND coalesce(c.sender, to_number) = to_number
      AND u.id = customer AND NOT u.opted_out
    RETURNING m.id)
  SELECT array_agg(id) INTO released FROM sent;
  UPDATE attachments SET expires_at = now() + interval '24 hours' WHERE message_id = ANY(released);
  RETURN released IS NOT NULL;
END $$;

-- What a message quotes. The text is NULL unless it is in this customer's own log.
CREATE OR REPLACE FUNCTION find_quoted(customer uuid, wanted text) RETURNS jsonb LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN (
    SELECT jsonb_build_object('externalId', wanted, 'id', m.id::text, 'text', coalesce(
      nullif(concat_ws(E'\n', nullif(m.text, ''), m.transcript), ''), '[' || (m.files->0->>'contentType') || ']'))
    FROM (SELECT) always LEFT JOIN messages m ON m.external_id = wanted AND m.customer_id = customer);
END $$;

-- A tap reads as the whole label of its choice, in reply to the message that offered it. `tapped` is "choice:message:place".
CREATE OR REPLACE FUNCTION read_tap(customer uuid, tapped text) RETURNS jsonb LANGUAGE plpgsql STABLE AS $$
DECLARE
  ids text[] := regexp_match(tapped, '^choice:(\d{1,15}):(\d{1,2})$');
BEGIN
  RETURN (
    SELECT jsonb_build_object('text', choices->(ids[2]::integer)->>'label',
                              'quoted', jsonb_build_object('externalId', tapped, 'id', id::text, 'text', text))
    FROM messages WHERE id = ids[1]::bigint AND customer_id = customer);
END $$;

-- Whether the last reply has this word, which is all letters, in a question.
CREATE OR REPLACE FUNCTION was_asked_about(customer uuid, word text) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN coalesce((
    SELECT m.text ~* ('\m' || word || '\M[^.!\n]*\?') FROM conversations c JOIN messages m ON m.conversation_id = c.id
    WHERE c.customer_id = customer AND c.state <> 'resolved' AND m.author IN ('bot', 'staff') ORDER BY m.id DESC LIMIT 1), false);
END $$;
