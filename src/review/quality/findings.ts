export const FINDING_KINDS = ['unsupported_claim', 'missed_handoff', 'tone', 'disclosed_data'] as const;

/** The worst first. */
export const SEVERITIES = ['high', 'medium', 'low'] as const;
