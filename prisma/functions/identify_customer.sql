-- Two records have turned out to be one person. Their logs stay apart, but the latest STOP or START in either counts.
CREATE FUNCTION inherit_consent(heir uuid, earlier uuid) RETURNS void LANGUAGE sql AS $$
  UPDATE customers kept SET marketing_stopped_at = other.marketing_stopped_at FROM customers other
  WHERE kept.id = heir AND other.id = earlier AND other.marketing_stopped_at > coalesce(kept.consent_at, 'epoch');
  UPDATE customers kept SET opted_out = other.opted_out, consent_at = other.consent_at FROM customers other
  WHERE kept.id = heir AND other.id = earlier AND other.consent_at > coalesce(kept.consent_at, 'epoch');
$$;

-- Finds or creates the customer behind a phone key, a hidden-number key, or both.
-- The hidden id wins: a phone number that turns up with another hidden id has changed hands.
CREATE FUNCTION identify_customer(phone_key text, hidden_key text, of_channel text)
RETURNS uuid LANGUAGE plpgsql AS $$
DECLARE
  by_phone uuid;
  by_hidden uuid;
  same_person boolean;
  customer uuid;
BEGIN
  -- Always in this order, so that two first messages neither deadlock nor make two customers.
  PERFORM pg_advisory_xact_lock(1, hashtext(hidden_key)), pg_advisory_xact_lock(2, hashtext(phone_key));
  SELECT customer_id INTO by_phone FROM aliases WHERE key = phone_key;
  IF hidden_key IS NULL AND by_phone IS NOT NULL THEN RETURN by_phone; END IF;
  SELECT customer_id INTO by_hidden FROM aliases WHERE key = hidden_key;
  IF by_hidden IS NOT NULL AND (phone_key IS NULL OR by_phone = by_hidden) THEN RETURN by_hidden; END IF;

  same_person := by_phone IS NOT NULL AND NOT EXISTS (SELECT FROM aliases WHERE customer_id = by_phone AND hidden);
  customer := coalesce(by_hidden, CASE WHEN same_person THEN by_phone END);
  IF customer IS NULL THEN
    INSERT INTO customers (channel, address, sender, last_inbound_at) VALUES (of_channel, '', '', 'epoch')
    RETURNING id INTO customer;
  ELSIF same_person AND customer <> by_phone THEN
    -- Known twice, once by each key.
    PERFORM inherit_consent(customer, by_phone);
  END IF;

  INSERT INTO aliases (key, hidden, customer_id)
  SELECT key, hidden, customer FROM (VALUES (phone_key, false), (hidden_key, true)) given (key, hidden)
  WHERE key IS NOT NULL
  ON CONFLICT (key) DO UPDATE SET customer_id = excluded.customer_id;
  PERFORM recall_customer(customer, phone_key, hidden_key);
  RETURN customer;
END $$;
