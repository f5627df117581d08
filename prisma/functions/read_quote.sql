-- What a message quotes, with a text that is NULL unless it is in this customer's own log.
-- A tap on one of the desk's choices, "choice:message:place", quotes the message that offered it and reads as its whole
-- `label`. A tap on anything else still quotes something, so that it is never taken for a bare yes.
CREATE FUNCTION read_quote(customer uuid, quotes text, tapped text, OUT quoted jsonb, OUT label text)
LANGUAGE plpgsql STABLE AS $$
DECLARE
  tap text[] := regexp_match(tapped, '^choice:(\d{1,15}):(\d{1,2})$');
  wanted text := coalesce(quotes, tapped);
BEGIN
  SELECT jsonb_build_object('externalId', tapped, 'id', id::text, 'text', text), choices->(tap[2]::integer)->>'label'
  INTO quoted, label FROM messages WHERE id = tap[1]::bigint AND customer_id = customer;
  IF FOUND THEN RETURN; END IF;
  SELECT jsonb_build_object('externalId', wanted, 'id', m.id::text, 'text', coalesce(
    nullif(concat_ws(E'\n', nullif(m.text, ''), m.transcript), ''), '[' || (m.files->0->>'contentType') || ']'))
    || jsonb_strip_nulls(jsonb_build_object('fileType', m.files->0->>'contentType'))
  INTO quoted FROM (SELECT) always LEFT JOIN messages m ON m.external_id = wanted AND m.customer_id = customer;
END $$;
