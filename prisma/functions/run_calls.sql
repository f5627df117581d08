-- The entry point of src/platform/database/calls.ts: it runs a list of calls in order, and returns their results.
-- Each argument has a type of its own, whose fields src/conversation/sql-calls.ts repeats. A test compares the two.
--
-- The order of locks. Whatever changes a conversation locks, from first to last and skipping what it does not need:
--   1. the customer's hidden-number key, then their phone key (advisory locks: `identify_customer`, `lock_aliases`),
--   2. the customer's row,
--   3. the conversation's row,
--   4. its messages.
-- Two transactions that keep this order cannot deadlock over one customer. Two things here do not keep it. A group
-- holds the locks of many customers, in the order in which their calls came. And `record_progress` starts from a
-- message, and needs its conversation if it failed. So these calls give up on a lock after 50 ms, long before
-- PostgreSQL would look for a deadlock and perhaps end the other side. They are rolled back, and tried again one by
-- one. Background jobs skip rows that are locked, and nothing holds a lock across a call to a model or a provider.
CREATE FUNCTION run_calls(calls jsonb) RETURNS json LANGUAGE plpgsql SET lock_timeout = '50ms' AS $$
DECLARE
  argument jsonb;
  result json;
  results json[];
BEGIN
  FOR at IN 0 .. jsonb_array_length(calls) - 1 LOOP
    argument := calls->at->'argument';
    CASE calls->at->>'name'
      WHEN 'store_message' THEN result := store_message(jsonb_populate_record(NULL::new_message, argument));
      WHEN 'read_turn' THEN result := read_turn((jsonb_populate_record(NULL::wanted_turn, argument)).conversation_id);
      WHEN 'defer_turn' THEN result := to_json(defer_turn(jsonb_populate_record(NULL::deferred_turn, argument)));
      WHEN 'commit_turn' THEN result := commit_turn(jsonb_populate_record(NULL::finished_turn, argument));
      WHEN 'mark_carried' THEN result := to_json(mark_carried(jsonb_populate_record(NULL::carried_replies, argument)));
      WHEN 'record_progress' THEN result := to_json(record_progress(jsonb_populate_record(NULL::progress_report, argument)));
    END CASE;
    results := array_append(results, result);
  END LOOP;
  RETURN array_to_json(results);
END $$;
