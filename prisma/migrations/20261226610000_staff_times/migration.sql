-- A reply that followed several handoffs was counted once for each. Those conversations are summarised again.
UPDATE conversation_summaries SET accounted_version = NULL WHERE cardinality(staff_times) > 1;
