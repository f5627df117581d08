-- Stores customers' messages and records that a turn is owed for each. Returns those turns, with NULL for a duplicate
-- and for a message that was deleted.
CREATE OR REPLACE FUNCTION store_messages(batch jsonb[]) RETURNS json[] LANGUAGE plpgsql AS $$
DECLARE
  customer_ids uuid[];
  conversation_ids uuid[];
  with_held uuid[];
  taken integer := 0;
BEGIN
  -- The locks of identify_customer. Copies of one message share their keys, so this also makes them take turns.
  PERFORM pg_advisory_xact_lock(1, hashtext(message->>'hiddenKey')), pg_advisory_xact_lock(2, hashtext(message->>'phoneKey'))
  FROM unnest(batch) message;

  -- Most messages simply go on with an open conversation, and those are found at once. The others get NULL here.
  SELECT array_agg(regular.customer ORDER BY place), array_agg(regular.conversation ORDER BY place)
  INTO customer_ids, conversation_ids
  FROM unnest(batch) WITH ORDINALITY given (message, place) LEFT JOIN LATERAL (
    SELECT u.id AS customer, c.id AS conversation FROM customers u JOIN conversations c ON c.customer_id = u.id
    WHERE NOT message ?| '{lateFrom,optsOut,quotes,tapped}'
      AND NOT EXISTS (SELECT FROM messages WHERE external_id = message->>'externalId')
      AND u.id = (SELECT customer_id FROM aliases WHERE key = coalesce(message->>'hiddenKey', message->>'phoneKey'))
      AND (message->>'hiddenKey' IS NULL OR message->>'phoneKey' IS NULL
           OR u.id = (SELECT customer_id FROM aliases WHERE key = message->>'phoneKey'))
      AND u.blocked_at IS NULL AND NOT u.was_forgotten
      AND c.state <> 'resolved' AND coalesce(c.sender, message->>'sender') = message->>'sender'
    LIMIT 1 FOR NO KEY UPDATE) regular ON true;
  -- Only now that their conversations are locked can no more be held.
  SELECT array_agg(customer_id) INTO with_held FROM messages WHERE customer_id = ANY(customer_ids) AND held;

  FOR at IN 1 .. cardinality(batch) LOOP
    IF customer_ids[at] IS NULL THEN
      customer_ids[at] := identify_customer(batch[at]->>'phoneKey', batch[at]->>'hiddenKey', batch[at]->>'channel');
    END IF;
    -- A customer's next message has to find the one before it stored.
    EXIT WHEN customer_ids[at] = ANY(customer_ids[:taken]);
    IF conversation_ids[at] IS NULL OR customer_ids[at] = ANY(with_held) THEN
      batch[at] := place_message(customer_ids[at], batch[at]);
      conversation_ids[at] := batch[at]->>'conversation';
    END IF;
    taken := at;
  END LOOP;

  PERFORM write_messages(batch[:taken], customer_ids, conversation_ids[:taken]);
  IF taken = cardinality(batch) THEN RETURN read_turns(conversation_ids); END IF;
  RETURN read_turns(conversation_ids[:taken]) || store_messages(batch[taken + 1:]);
END $$;

-- Writes messages that have their place, one for each customer.
CREATE OR REPLACE FUNCTION write_messages(batch jsonb[], customer_ids uuid[], conversation_ids uuid[])
RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  WITH placed AS (
    SELECT message, customer, conversation, message->>'kind' AS kind, message->>'lateFrom' IS NOT NULL AS is_late,
      -- A message that came promptly is dated by our clock, which has the fractions of a second that a burst is timed by.
      coalesce((message->>'lateFrom')::timestamptz, now()) AS sent_at, nextval('messages_id_seq') AS id
    FROM unnest(batch, customer_ids, conversation_ids) given (message, customer, conversation)
    WHERE conversation IS NOT NULL
  ), seen AS (
    -- A message that came late must not undo what a newer one told us.
    UPDATE customers u SET
      address = CASE WHEN is_late AND sent_at < last_inbound_at THEN address ELSE message->>'address' END,
      sender = CASE WHEN is_late AND sent_at < last_inbound_at THEN sender ELSE message->>'sender' END,
      name = coalesce(message->>'name', name), last_inbound_at = greatest(last_inbound_at, sent_at)
    FROM placed WHERE u.id = customer
  ), stored AS (
    INSERT INTO messages (id, conversation_id, customer_id, author, kind, text, files, quoted, advert, external_id, status, created_at)
    SELECT id, conversation, customer, 'customer', kind, message->>'text', nullif(message->'files', '[]'),
           message->'quoted', message->>'advert', message->>'externalId', 'received', sent_at
    FROM placed
  )
  UPDATE conversations c SET
    newest_message_id = placed.id, last_message_at = now(), last_inbound_at = greatest(last_inbound_at, sent_at),
    answered_through = CASE WHEN kind = 'blocked' THEN placed.id ELSE answered_through END,
    due_at = CASE WHEN kind <> 'blocked' THEN now() + (message->'leaseMs')::integer * interval '1 ms' END,
    snoozed = false, snoozed_until = NULL,
    -- Staff keep the last word after a sticker, and after the "ok" that fetches their held reply.
    waiting_since = CASE WHEN state = 'staff' AND (
      snoozed_until IS NOT NULL OR kind = 'text' AND NOT message @> '{"released": true, "smallTalk": true}')
      THEN coalesce(waiting_since, now()) ELSE waiting_since END
  FROM placed WHERE c.id = conversation;
END $$;
