-- What outlives a deletion: keyed hashes, by which the desk knows a message or an opt-out when it meets it again.
CREATE FUNCTION keyed_hash(plain text) RETURNS bytea LANGUAGE plpgsql STABLE STRICT AS $$
DECLARE
  secret bytea := (SELECT decode(value, 'hex') FROM secrets WHERE name = 'forgotten');
BEGIN
  -- Nested as HMAC is. HMAC itself needs an extension, which not every host allows.
  RETURN sha256(secret || sha256(secret || convert_to(plain, 'UTF8')));
END $$;

-- Deletes conversations, and by cascade all that came from them. Returns how many messages they had.
CREATE FUNCTION forget_conversations(doomed uuid[]) RETURNS integer LANGUAGE plpgsql AS $$
DECLARE
  deleted integer := (SELECT count(*) FROM messages WHERE conversation_id = ANY(doomed));
BEGIN
  INSERT INTO forgotten_messages (hash)
  SELECT keyed_hash(external_id) FROM messages
  WHERE conversation_id = ANY(doomed) AND author = 'customer' AND external_id IS NOT NULL
  ON CONFLICT DO NOTHING;
  DELETE FROM conversations WHERE id = ANY(doomed);
  RETURN deleted;
END $$;

-- Deletes customers. `erased` is the moment of an erasure, and NULL for retention, which keeps only opt-outs.
CREATE FUNCTION forget_customers(doomed uuid[], erased timestamptz) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO forgotten_aliases AS f (hash, erased_at, opted_out, consent_at, marketing_stopped_at)
  SELECT keyed_hash(key), erased, opted_out, consent_at, marketing_stopped_at FROM aliases JOIN customers u ON u.id = customer_id
  WHERE u.id = ANY(doomed) AND (erased IS NOT NULL OR opted_out OR marketing_stopped_at IS NOT NULL OR was_forgotten)
  ON CONFLICT (hash) DO UPDATE SET
    erased_at = greatest(f.erased_at, excluded.erased_at), opted_out = excluded.opted_out, consent_at = excluded.consent_at,
    marketing_stopped_at = excluded.marketing_stopped_at;
  DELETE FROM customers WHERE id = ANY(doomed);
END $$;

-- Takes the locks of identify_customer, in its order, so that no message from these customers is being stored.
CREATE FUNCTION lock_aliases(owners uuid[]) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_advisory_xact_lock(CASE WHEN hidden THEN 1 ELSE 2 END, hashtext(key))
  FROM (SELECT * FROM aliases WHERE customer_id = ANY(owners) ORDER BY hidden DESC, key) ordered;
END $$;

-- Whether a message was deleted, or was sent before its customer was erased.
-- Either way, a STOP or START in it is noted under the hashes, where it is the newest word on consent.
CREATE FUNCTION is_forgotten(external_id text, phone_key text, hidden_key text, late_from timestamptz, opts_out boolean)
RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
  id_hash bytea := keyed_hash(external_id);
  alias_hashes bytea[] := ARRAY[keyed_hash(phone_key), keyed_hash(hidden_key)];
BEGIN
  IF EXISTS (SELECT FROM forgotten_messages WHERE hash = id_hash) THEN RETURN true; END IF;
  IF opts_out IS NOT NULL THEN
    UPDATE forgotten_aliases SET opted_out = opts_out, consent_at = coalesce(late_from, now())
    WHERE hash = ANY(alias_hashes) AND coalesce(late_from, now()) >= coalesce(consent_at, 'epoch');
  END IF;
  IF NOT EXISTS (SELECT FROM forgotten_aliases WHERE hash = ANY(alias_hashes) AND erased_at >= late_from) THEN
    RETURN false;
  END IF;
  -- The message is noted by its id, since its webhook may still come, and carries no date by which to know it as old.
  INSERT INTO forgotten_messages (hash) VALUES (id_hash) ON CONFLICT DO NOTHING;
  RETURN true;
END $$;

-- Marks a customer who was deleted before under one of these keys, and gives them back their opt-out.
CREATE FUNCTION recall_customer(customer uuid, phone_key text, hidden_key text) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
  alias_hashes bytea[];
  earlier forgotten_aliases;
BEGIN
  IF NOT EXISTS (SELECT FROM forgotten_aliases) THEN RETURN; END IF;
  alias_hashes := ARRAY[keyed_hash(phone_key), keyed_hash(hidden_key)];
  SELECT * INTO earlier FROM forgotten_aliases WHERE hash = ANY(alias_hashes) ORDER BY consent_at DESC NULLS LAST LIMIT 1;
  IF NOT FOUND THEN RETURN; END IF;
  UPDATE customers SET
    was_forgotten = true, consent_at = greatest(consent_at, earlier.consent_at),
    marketing_stopped_at = coalesce(marketing_stopped_at,
      CASE WHEN consent_at IS NULL OR earlier.marketing_stopped_at > consent_at THEN earlier.marketing_stopped_at END),
    opted_out = CASE WHEN consent_at IS NULL OR earlier.consent_at > consent_at THEN earlier.opted_out ELSE opted_out END
  WHERE id = customer;
END $$;
