/** In the dialog of one item, "Tools › 3 › Web address: …" need name neither the list nor the item's place in it. */
export const nameFields = (message: string): string => message.replace(/(^|; )[^›:;]+ › \d+( › |: )/g, '$1');
