import { type LucideIcon, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import type { Settings } from '../../settings/schema.ts';
import { Button, Empty, FormDialog, IconButton, Section } from '../ui/index.ts';
import { nameFields } from './faults.ts';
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
  /** What one item is called. */
  noun: string;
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
  const { title, description, noun, items, nameOf, toSettings } = props;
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

  // A long form ends below the fold, and so does its error.
  useEffect(() => {
    if (clash ?? save.error) document.querySelector('dialog[open] [role=alert]')?.scrollIntoView({ block: 'center' });
  }, [clash, save.error]);

  function saveItem(edited: Item): void {
    const isTaken = items.some((each) => each !== item && nameOf(each) === nameOf(edited));
    setClash(isTaken ? new Error(`Another ${noun} is called ${nameOf(edited)}. Choose a different name.`) : undefined);
    if (!isTaken) save.mutate(toSettings(item ? items.with(index, edited) : [...items, edited]));
  }

  const add = (
    <Button icon={Plus} onClick={() => setOpen({ action: 'edit' })}>
      Add {noun}
    </Button>
  );

  return (
    <Section title={title} description={description} actions={add} flush>
      {items.length === 0 && (
        <Empty icon={props.icon} title={`No ${title.toLowerCase()} yet`}>
          {props.advice}
        </Empty>
      )}
      <ul className="plain-list settings-list">
        {items.map((each) => (
          <li key={nameOf(each)}>
            <div className="settings-text">{props.describe(each)}</div>
            <IconButton
              icon={Pencil}
              label={`Edit ${nameOf(each)}`}
              onClick={() => setOpen({ action: 'edit', name: nameOf(each) })}
            />
            <IconButton
              icon={Trash2}
              label={`Delete ${nameOf(each)}`}
              onClick={() => setOpen({ action: 'delete', name: nameOf(each) })}
            />
          </li>
        ))}
      </ul>
      {open?.action === 'edit' && (
        <props.editor
          item={item}
          dialog={{ ...dialog, title: `${item ? 'Edit' : 'Add'} ${noun}`, submitLabel: `Save ${noun}` }}
          onSave={saveItem}
        />
      )}
      {open?.action === 'delete' && (
        <FormDialog
          {...dialog}
          title={`Delete ${open.name}?`}
          description="This cannot be undone."
          submitLabel={`Delete ${noun}`}
          danger
          onSubmit={() => save.mutate(toSettings(items.filter((each) => each !== item)))}
        />
      )}
    </Section>
  );
}
