import { doctorRoutes } from './doctor.ts';
import type { Route } from './route.ts';
import { sessionRoutes } from './session.ts';
import { userRoutes } from './users.ts';

export const accountRoutes: Route[] = [...sessionRoutes, ...userRoutes, ...doctorRoutes];
