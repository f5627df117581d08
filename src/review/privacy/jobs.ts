import type { Job } from '../../platform/jobs.ts';
import type { ReviewParts } from '../parts.ts';

export const privacyJobs = (_parts: ReviewParts): Job<never>[] => [];
