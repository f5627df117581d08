import { checklistRoutes } from './checklist.ts';
import { doctorRoutes } from './doctor.ts';
import { invitationRoutes } from './invitations.ts';
import { sessionRoutes } from './session.ts';
import { userRoutes } from './users.ts';

export const accountRoutes = [
  ...sessionRoutes,
  ...userRoutes,
  ...invitationRoutes,
  ...checklistRoutes,
  ...doctorRoutes,
];
