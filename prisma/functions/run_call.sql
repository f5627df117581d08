-- The entry points of src/platform/calls.ts.
CREATE OR REPLACE FUNCTION run_call(call jsonb) RETURNS json LANGUAGE plpgsql AS $$
BEGIN
  CASE call->>'name'
    WHEN 'store_message' THEN RETURN store_message(call->'argument');
    WHEN 'read_turn' THEN RETURN read_turn((call->'argument'->>'conversationId')::uuid);
    WHEN 'defer_turn' THEN RETURN to_json(defer_turn(call->'argument'));
    WHEN 'commit_turn' THEN RETURN commit_turn(call->'argument');
    WHEN 'mark_carried' THEN RETURN to_json(mark_carried(call->'argument'));
    WHEN 'record_progress' THEN RETURN to_json(record_progress(call->'argument'));
  END CASE;
END $$;

-- A group gives up on a lock quickly, since all its calls wait behind it; that also ends any deadlock between groups.
-- Every statement in it finds its rows by an index, so one plan serves whatever size the tables had when it was made.
CREATE OR REPLACE FUNCTION run_calls(calls jsonb) RETURNS json LANGUAGE plpgsql
SET lock_timeout = '50ms' SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET jit = off AS $$
DECLARE
  results json[];
BEGIN
  FOR at IN 0 .. jsonb_array_length(calls) - 1 LOOP
    results := array_append(results, run_call(calls->at));
  END LOOP;
  RETURN array_to_json(results);
END $$;
