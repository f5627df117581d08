import './ui/tokens.css';
import './ui/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ignoreDoubleTaps } from './api/double-tap.ts';
import { queryClient } from './api/query-client.ts';
import { App } from './shell/App.tsx';
import { OpenQuestion } from './ui/Question.tsx';
import { Toasts } from './ui/Toast.tsx';

ignoreDoubleTaps();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <App />
      <OpenQuestion />
      <Toasts />
    </QueryClientProvider>
  </StrictMode>,
);
