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

/** A setting that is a list. Each item is edited in a dialog, and saved when that closes. */
export function ListSection<Item>(props: ListSectionProps<Item>): ReactNode {
  const { title, description, words, items, nameOf, toSettings } = props;
  // By name, since another admin may change the list meanwhile.
  const [open, setOpen] = useState<{ action: 'edit' | 'delete'; name?: string }>();
  const save = useSaveSettings(() => setOpen(undefined));
  const index = items.findIndex((each) => nameOf(each) === open?.name);
  const item = items[index];
  const [clash, setClash] = useState<Error>();
  const dialog = {
    busy: save.isPending,
    error: clash ?? (save.error && new Error(nameFields(save.error.message))),
    onClose(): void {
      setOpen(undefined);
      setClash(undefined);
      save.reset();
    },
  };

  useErrorInView(clash ?? save.error);

  function saveItem(edited: Item): void {
    const isTaken = items.some((each) => each !== item && nameOf(each) === nameOf(edited));
    setClash(
      isTaken ? new Error(t('The name {name} is taken. Choose a different one.', { name: nameOf(edited) })) : undefined,
    );
    if (!isTaken) save.mutate(toSettings(item ? items.with(index, edited) : [...items, edited]));
  }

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
              onClick={() => setOpen({ action: 'edit', name: nameOf(each) })}
            />
            <IconButton
              icon={Trash2}
              label={t('Delete {name}', { name: nameOf(each) })}
              onClick={() => setOpen({ action: 'delete', name: nameOf(each) })}
            />
          </li>
        ))}
      </ul>
      {open?.action === 'edit' && (
        <props.editor
          item={item}
          dialog={{ ...dialog, title: item ? words.edit : words.add, submitLabel: words.save }}
          onSave={saveItem}
        />
      )}
      {open?.action === 'delete' && (
        <FormDialog
          {...dialog}
          title={t('Delete {name}?', { name: open.name })}
          description={t('This cannot be undone.')}
          submitLabel={words.delete}
          danger
          onSubmit={() => save.mutate(toSettings(items.filter((each) => each !== item)))}
        />
      )}
    </Section>
  );
}
