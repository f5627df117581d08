CREATE TYPE new_message AS (
  channel text, external_id text, phone_key text, hidden_key text, address text, sender text, name text,
  kind text, text text, files jsonb, quotes text, tapped text, advert text, sent_at timestamptz, late_from timestamptz,
  opts_out boolean, ordinary_word text, rating integer, is_parting boolean, is_wordless boolean, is_small_talk boolean,
  lease_ms integer
);

-- Stores a customer's message and records that a turn is owed for it. Returns that turn, or NULL for a duplicate
-- and for a message that was deleted.
CREATE FUNCTION store_message(message new_message) RETURNS json LANGUAGE plpgsql AS $$
DECLARE
  -- A message that came promptly is dated by our clock. The provider's has only whole seconds, too coarse to time a
  -- burst.
  dated timestamptz := coalesce(message.late_from, now());
  -- This locks the customer's keys, so two copies of one message are stored one after the other, and the second is
  -- seen.
  customer uuid := identify_customer(message.phone_key, message.hidden_key, message.channel);
  u customers;
  is_blocked boolean;
  latest conversations;
  has_released boolean := false;
  closing text;
  conversation uuid;
  quote record;
  quoted jsonb;
  stored bigint;
BEGIN
  SELECT * INTO u FROM customers WHERE id = customer FOR NO KEY UPDATE;
  is_blocked := u.blocked_at IS NOT NULL;
  IF is_duplicate(customer, message) OR was_deleted(u, message) THEN RETURN NULL; END IF;
  IF message.opts_out IS NOT NULL OR message.kind = 'stopMarketing' THEN message.kind := record_consent(u, message); END IF;
  IF is_blocked THEN message.kind := 'blocked'; END IF;

  -- A message that came late must not undo what a newer one told us.
  UPDATE customers SET
    address = CASE WHEN message.late_from < last_inbound_at THEN address ELSE message.address END,
    sender = CASE WHEN message.late_from < last_inbound_at THEN sender ELSE message.sender END,
    name = coalesce(message.name, name), last_inbound_at = greatest(last_inbound_at, dated)
  WHERE id = customer;

  SELECT * INTO latest FROM conversations WHERE customer_id = customer AND coalesce(sender, message.sender) = message.sender
  ORDER BY state = 'resolved', created_at DESC LIMIT 1 FOR NO KEY UPDATE;
  IF latest.id IS NOT NULL AND NOT is_blocked THEN has_released := release_held(customer, message.sender); END IF;
  IF latest.state = 'resolved' AND message.kind IN ('text', 'reaction') THEN
    -- What merely closes a resolved conversation belongs to it, and opens no new one.
    closing := closing_kind(latest, message, dated, has_released);
    message.kind := coalesce(closing, message.kind);
    IF closing = 'rating' THEN UPDATE conversations SET rating = message.rating WHERE id = latest.id; END IF;
  END IF;
  IF latest.state <> 'resolved' OR is_blocked OR closing IS NOT NULL THEN conversation := latest.id; END IF;
  IF conversation IS NULL THEN conversation := open_conversation(u, message, latest, has_released); END IF;

  IF coalesce(message.quotes, message.tapped) IS NOT NULL THEN
    quote := read_quote(customer, message.quotes, message.tapped);
    quoted := quote.quoted;
    message.text := coalesce(quote.label, message.text);
  END IF;
  INSERT INTO messages (conversation_id, customer_id, author, kind, text, files, quoted, advert, external_id, status, created_at)
  VALUES (conversation, customer, 'customer', message.kind, message.text, nullif(message.files, '[]'), quoted, message.advert,
          message.external_id, 'received', dated)
  RETURNING id INTO stored;

  UPDATE conversations SET
    newest_message_id = stored, last_message_at = now(), last_inbound_at = greatest(last_inbound_at, dated),
    answered_through = CASE WHEN is_blocked THEN stored ELSE answered_through END,
    due_at = CASE WHEN NOT is_blocked THEN now() + message.lease_ms * interval '1 ms' END,
    snoozed = false, snoozed_until = NULL,
    -- A message starts staff's clock, unless it needs no answer: a sticker, or the "ok" that fetches their held reply.
    waiting_since = CASE WHEN state = 'staff' AND (
      snoozed_until IS NOT NULL OR message.kind = 'text' AND NOT (has_released AND message.is_small_talk))
      THEN coalesce(waiting_since, now()) ELSE waiting_since END
  WHERE id = conversation;
  RETURN read_turn(conversation);
END $$;

-- A message that could not be shown may come again with its content. That is no duplicate, and takes its place.
CREATE FUNCTION is_duplicate(customer uuid, message new_message) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM messages WHERE external_id = message.external_id;
  IF NOT FOUND THEN RETURN false; END IF;
  DELETE FROM messages WHERE external_id = message.external_id AND customer_id = customer AND author = 'customer'
    AND kind <> 'handled' AND text = '' AND files IS NULL AND (message.text <> '' OR message.files <> '[]');
  RETURN NOT FOUND;
END $$;

-- Whether an erasure or retention has deleted this message, or would have. Only a late message or a returning customer
-- can bring one. It leaves nothing behind, not even the customer that was made for it, but a STOP in it still holds.
CREATE FUNCTION was_deleted(u customers, message new_message) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  IF NOT u.was_forgotten AND message.late_from IS NULL THEN RETURN false; END IF;
  IF NOT is_forgotten(message.external_id, message.phone_key, message.hidden_key, message.late_from, message.opts_out) THEN
    RETURN false;
  END IF;
  DELETE FROM customers WHERE id = u.id AND address = '';
  PERFORM recall_customer(u.id, message.phone_key, message.hidden_key);
  RETURN true;
END $$;

-- Acts on a STOP, a START or a "stop promotions", and returns the kind under which it is stored.
CREATE FUNCTION record_consent(u customers, message new_message) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  -- Consent goes by the channel's whole seconds, since a STOP and a START may arrive in either order.
  said_at timestamptz := coalesce(message.sent_at, now());
BEGIN
  IF message.ordinary_word IS NOT NULL AND was_asked_about(u.id, message.ordinary_word) THEN RETURN 'text'; END IF;
  IF message.sent_at < date_trunc('second', u.consent_at) THEN RETURN 'handled'; END IF;
  IF message.kind = 'stopMarketing' THEN
    -- It leaves `consent_at` alone, so that an earlier STOP which is still on its way takes effect.
    UPDATE customers SET marketing_stopped_at = said_at WHERE id = u.id;
    RETURN message.kind;
  END IF;
  UPDATE customers SET opted_out = message.opts_out, consent_at = said_at WHERE id = u.id;
  -- Only START itself brings promotions back. Other opt-in words, such as "volver", are everyday words in a chat.
  IF message.text ~* '^\W*start\W*$' AND said_at >= date_trunc('second', u.marketing_stopped_at) THEN
    UPDATE customers SET marketing_stopped_at = NULL WHERE id = u.id;
    IF message.kind = 'start' AND NOT u.opted_out THEN RETURN 'startMarketing'; END IF;
  END IF;
  -- A STOP from someone who has opted out, or a START from someone who has not, is an ordinary message.
  RETURN CASE WHEN message.kind <> 'handled' AND message.opts_out = u.opted_out THEN 'text' ELSE message.kind END;
END $$;

-- Whether the last reply has this word, which is all letters, in a question.
CREATE FUNCTION was_asked_about(customer uuid, word text) RETURNS boolean LANGUAGE plpgsql STABLE AS $$
BEGIN
  RETURN coalesce((
    SELECT m.text ~* ('\m' || word || '\M[^.!\n]*\?') FROM conversations c JOIN messages m ON m.conversation_id = c.id
    WHERE c.customer_id = customer AND c.state <> 'resolved' AND m.author IN ('bot', 'staff') ORDER BY m.id DESC LIMIT 1), false);
END $$;

-- The kind under which a message joins the resolved conversation before it, or NULL if it opens a new one.
CREATE FUNCTION closing_kind(resolved conversations, message new_message, dated timestamptz, has_released boolean)
RETURNS text LANGUAGE plpgsql STABLE AS $$
BEGIN
  -- A tap names its request, so it counts however late it is, and may correct an earlier one.
  IF message.rating IS NOT NULL AND EXISTS (
    SELECT FROM messages WHERE conversation_id = resolved.id AND kind = 'ratingRequest'
      AND starts_with(message.tapped, 'choice:' || id || ':')
  ) THEN RETURN 'rating'; END IF;
  IF resolved.rating IS NULL AND resolved.rating_asked_at > dated - interval '24 hours'
     AND (message.late_from IS NULL OR dated >= date_trunc('second', resolved.rating_asked_at)) THEN
    IF message.rating IS NOT NULL THEN RETURN 'rating'; END IF;
    -- People say thanks before they rate, so one such message leaves the request standing.
    IF message.is_parting AND NOT message.is_wordless AND NOT EXISTS (
      SELECT FROM messages WHERE conversation_id = resolved.id AND author = 'customer' AND kind = 'text'
        AND id > (SELECT max(id) FROM messages WHERE conversation_id = resolved.id AND kind = 'ratingRequest')
    ) THEN RETURN 'text'; END IF;
  END IF;
  IF message.is_wordless AND resolved.resolved_at > dated - interval '7 days' OR has_released AND message.is_small_talk THEN
    RETURN 'reaction';
  END IF;
  RETURN NULL;
END $$;

-- A new conversation keeps the language of the one before. It also points to that one if staff have just resolved it or
-- wrote first, so that the model can see what they said.
CREATE FUNCTION open_conversation(u customers, message new_message, previous conversations, has_released boolean)
RETURNS uuid LANGUAGE plpgsql AS $$
DECLARE
  opened uuid;
BEGIN
  INSERT INTO conversations (customer_id, channel, sender, memory)
  VALUES (u.id, message.channel, message.sender, jsonb_strip_nulls(jsonb_build_object(
    'language', previous.memory->'language',
    'follows', CASE WHEN has_released OR previous.resolved_at > now() - interval '24 hours' OR EXISTS (
                        SELECT FROM messages WHERE conversation_id = previous.id AND kind = 'notification'
                          AND created_at + interval '7 days' > now()) THEN previous.id END)))
  RETURNING id INTO opened;
  IF u.blocked_at IS NOT NULL THEN
    UPDATE conversations SET state = 'resolved', resolution = 'blocked', resolved_at = now() WHERE id = opened;
  END IF;
  RETURN opened;
END $$;
