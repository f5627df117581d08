import type { Job } from '../../platform/jobs.ts';
import type { ReviewParts } from '../parts.ts';

export const insightJobs = (_parts: ReviewParts): Job<never>[] => [];
