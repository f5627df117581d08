import type { ReactNode } from 'react';
import { Dialog } from '../ui/index.ts';
import { SHORTCUTS } from './use-shortcuts.ts';

const WHILE_WRITING = { Enter: 'Send', 'Shift + Enter': 'New line', Esc: 'Leave the text box' };

export function ShortcutSheet({ onClose }: { onClose(): void }): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" description="Single keys work outside a text box." wide onClose={onClose}>
      <dl className="shortcut-sheet">
        {Object.entries({ ...SHORTCUTS, ...WHILE_WRITING }).map(([key, action]) => (
          <div key={key}>
            <dt>{action}</dt>
            <dd>
              <kbd>{key}</kbd>
            </dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
