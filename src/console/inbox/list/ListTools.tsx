import { Bell, BellOff, Ellipsis, Keyboard, Sparkles, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { notificationPermission } from '../../live/notifications.ts';
import { Button, IconButton, Menu, MenuItem, toast, toastError } from '../../ui/index.ts';
import { useSamples } from '../use-samples.ts';

const BLOCKED = 'This browser blocks the desk’s notifications. Allow them in its site settings, beside the address.';

function NotificationButton(): ReactNode {
  const [permission, setPermission] = useState(notificationPermission);

  async function ask(): Promise<void> {
    const answer = await Notification.requestPermission();
    setPermission(answer);
    if (answer === 'granted') toast('You will be notified when a customer needs a person.');
    if (answer === 'denied') toastError(new Error(BLOCKED));
  }

  if (permission === 'denied')
    return <IconButton icon={BellOff} size="small" label="Notifications are blocked" onClick={ask} />;
  if (permission !== 'default') return null;
  return (
    <Button variant="ghost" size="small" icon={Bell} onClick={ask}>
      Notify me
    </Button>
  );
}

export function ListTools({ onHelp }: { onHelp(): void }): ReactNode {
  const samples = useSamples();
  return (
    <>
      <NotificationButton />
      <Menu
        trigger={(props) => (
          <IconButton icon={Ellipsis} size="small" label="Inbox menu" busy={samples.busy} {...props} />
        )}
      >
        <MenuItem icon={Keyboard} shortcut="?" onSelect={onHelp}>
          Keyboard shortcuts
        </MenuItem>
        {samples.canLoad && (
          <MenuItem icon={Sparkles} onSelect={samples.load}>
            Load sample conversations
          </MenuItem>
        )}
        {samples.canRemove && (
          <MenuItem icon={Trash2} onSelect={samples.remove}>
            Remove sample conversations
          </MenuItem>
        )}
      </Menu>
    </>
  );
}
