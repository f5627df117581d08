import { type LucideIcon, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ComponentType, type ReactNode, useState } from 'react';
import type { Settings } from '../../settings/schema.ts';
import { t } from '../texts/index.ts';
import { Button, Empty, FormDialog, IconButton, Section } from '../ui/index.ts';
import { nameFields } from './faults.ts';
import { useErrorInView } from './use-error-in-view.ts';
import { useSaveSettings } from './use-settings.ts';

export interface ItemDialogProps<Item> {
  /** Absent for a new one. */
  item: Item | undefined;
  onSave(item: Item): void;
  /** For the FormDialog. */
  dialog: { title: string; submitLabel: string; busy: boolean; error: Error | null; onClose(): void };
}

interface ListSectionProps<Item> {
  title: string;
  description: string;
  words: { add: string; edit: string; save: string; delete: string; none: string };
  icon: LucideIcon;
  /** What to do while there is none. */
  advice: string;
  items: Item[];
  nameOf(item: Item): string;
  describe(item: Item): ReactNode;
  toSettings(items: Item[]): Partial<Settings>;
  editor: ComponentType<ItemDialogProps<Item>>;
}

interface Opened<Item> {
  action: 'edit' | 'delete';
  /** Absent for a new one. */
  item?: Item;
}

function ItemDialog<Item>(props: ListSectionProps<Item> & Opened<Item> & { onClose(): void }): ReactNode {
  const { words, nameOf, toSettings, action, item, onClose } = props;
  // The list as it was when the dialog opened. Saving merges it with what others have changed since.
  const [items] = useState(props.items);
  const save = useSaveSettings(onClose);
  const [taken, setTaken] = useState<Error>();
  const dialog = {
    busy: save.isPending,
    error: taken ?? (save.error && new Error(nameFields(save.error.message))),
    onClose,
  };

  useErrorInView(taken ?? save.error);

  function saveItem(edited: Item): void {
    const isTaken = items.some((each) => each !== item && nameOf(each) === nameOf(edited));
    setTaken(
      isTaken ? new Error(t('The name {name} is taken. Choose a different one.', { name: nameOf(edited) })) : undefined,
    );
    if (!isTaken) save.mutate(toSettings(item ? items.with(items.indexOf(item), edited) : [...items, edited]));
  }

  if (action === 'delete' && item) {
    return (
      <FormDialog
        {...dialog}
        title={t('Delete {name}?', { name: nameOf(item) })}
        description={t('This cannot be undone.')}
        submitLabel={words.delete}
        danger
        onSubmit={() => save.mutate(toSettings(items.filter((each) => each !== item)))}
      />
    );
  }
  return (
    <props.editor
      item={item}
      dialog={{ ...dialog, title: item ? words.edit : words.add, submitLabel: words.save }}
      onSave={saveItem}
    />
  );
}

/** A setting that is a list. Each item is edited in a dialog, and saved when that closes. */
export function ListSection<Item>(props: ListSectionProps<Item>): ReactNode {
  const { title, description, words, items, nameOf } = props;
  const [open, setOpen] = useState<Opened<Item>>();
  const add = (
    <Button icon={Plus} onClick={() => setOpen({ action: 'edit' })}>
      {words.add}
    </Button>
  );

  return (
    <Section title={title} description={description} actions={add} flush>
      {items.length === 0 && (
        <Empty icon={props.icon} title={words.none}>
          {props.advice}
        </Empty>
      )}
      <ul className="plain-list settings-list">
        {items.map((each) => (
          <li key={nameOf(each)}>
            <div className="settings-text">{props.describe(each)}</div>
            <IconButton
              icon={Pencil}
              label={t('Edit {name}', { name: nameOf(each) })}
              onClick={() => setOpen({ action: 'edit', item: each })}
            />
            <IconButton
              icon={Trash2}
              label={t('Delete {name}', { name: nameOf(each) })}
              onClick={() => setOpen({ action: 'delete', item: each })}
            />
          </li>
        ))}
      </ul>
      {open && <ItemDialog {...props} {...open} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}
