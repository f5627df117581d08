import { expect, test } from 'vitest';
import { read } from '../../../src/knowledge/import/read.ts';
import { pairsIn, readFile, xlsx } from './fixtures.ts';

const MUG = ['Mug', 'Stoneware.\n\n- Size: Small; Price: 12.00\n- Size: Large; Price: 16.00'];

test.each([
  'Handle,Title,Body (HTML),Option1 Name,Option1 Value,Variant Price,Cost per item,Variant Compare At Price,Status',
  'URL handle,Title,Description,Option1 name,Option1 value,Price,Cost per item,Compare-at price,Status',
])('Shopify gives one article for each product on sale: %s', async (header) => {
  const rows = [
    'mug,Mug,<p>Stoneware.</p>,Size,Small,12.00,4.10,20,active',
    'mug,,,,Large,16.00,5.20,,',
    'mug,,,,,,,,',
    'jug,Jug,,Size,Small,30.00,9,,draft',
    'jug,,,,Large,35.00,9,,',
    'cup,Cup,,Title,Default Title,5.00,1,,active',
  ];
  expect(await pairsIn('products.csv', [header, ...rows].join('\n'))).toEqual([MUG, ['Cup', 'Price: 5.00']]);
});

test("Shopify's JSON gives the same prices", async () => {
  const variants = [
    { title: 'Small', price: '12.00' },
    { title: 'Large', price: '16.00' },
  ];
  const products = [{ title: 'Mug', handle: 'mug', body_html: '<p>Stoneware.</p>', variants }];
  expect(await pairsIn('products.json', JSON.stringify({ products }))).toEqual([
    MUG.map((text) => text.replaceAll('Size', 'Option')),
  ]);
});

test.each([
  [
    'ID,Type,SKU,Name,Published,Description,Date sale price starts,Date sale price ends,Sale price,Regular price,Parent,Attribute 1 name,Attribute 1 value(s),Meta: _cost',
    'Regular price',
    'Sale price',
  ],
  [
    'ID,Tipo,SKU,Nome,Publicado,Descrição,Data de preço promocional começa em,Data de preço promocional termina em,Preço promocional,Preço,Ascendente,Nome do atributo 1,Valores do atributo 1,Metadado: _cost',
    'Preço',
    'Preço promocional',
  ],
])(
  'WooCommerce gives variations under their product, and no sale that has ended: %s',
  async (header, regular, sale) => {
    const rows = [
      '1,variable,mug,Mug,1,Stoneware.,,,,,,Size,"Small, Large, Huge",',
      '2,variation,,Mug - Small,1,,,,9,12,mug,Size,Small,4',
      '3,variation,,Mug - Large,1,,,2020-01-31 23:59:59,10,16,id:1,Size,Large,5',
      '4,variation,,Mug - Huge,0,,,,,20,mug,Size,Huge,6',
      "5,variable,jug,Jug,'-1,Tall.,,,,,,Size,Small,",
      '6,variation,,Jug - Small,1,,,,,30,jug,Size,Small,',
    ];
    expect(await pairsIn('wc.csv', [header, ...rows].join('\n'))).toEqual([
      ['Mug', `Stoneware.\n\nSKU: mug\n\n- Size: Small; ${regular}: 12; ${sale}: 9\n- Size: Large; ${regular}: 16`],
    ]);
  },
);

test('a price list gives only columns known to be for customers, and names the rest', async () => {
  const { drafts, notes } = await readFile(
    'lista.csv',
    [
      'Tabela de preços;;;;;',
      'Produto;Tamanho;Preço de custo;Preço atacado;Preço (R$);Paguei',
      'Pizza;Média;11,10;22,20;40,00;11',
      ';Grande;12,10;23,20;50,00;12',
      'Suco;;;;;',
    ].join('\n'),
  );
  expect(drafts).toMatchObject([
    { title: 'Pizza', body: '- Tamanho: Média; Preço (R$): 40,00\n- Tamanho: Grande; Preço (R$): 50,00' },
  ]);
  expect(notes).toEqual([
    'Rows left out for lack of a name or a price: 5.',
    'Columns not used: Preço de custo, Preço atacado, Paguei.',
  ]);
});

test('neither a sum nor a nameless row lends its price to the product above', async () => {
  expect(await pairsIn('list.csv', 'SKU,Item,Price\nA,Mug,4\nB,,9\nTotal,,13\n,Total,13')).toEqual([
    ['Mug', 'SKU: A\nPrice: 4'],
  ]);
});

test('headings tell apart the prices of one name', async () => {
  expect(await pairsIn('menu.csv', 'Item,Price\nLunch,\nSoup,4\nDinner,\nSoup,6')).toEqual([
    ['Soup', '- Lunch; Price: 4\n- Dinner; Price: 6'],
  ]);
});

test.each([
  ['only a cost', 'Item,Cost price\nMug,4'],
  ['two lists side by side', 'Item,Price,Item,Price\nMug,4,Jug,9'],
  ['a price over two columns', 'Item,Price,\n,Small,Large\nMug,4,9'],
  ['orders', 'Customer,Product,Price\nAnn,Mug,4'],
])('a table with %s is not guessed at', async (_, content) => {
  await expect(readFile('list.csv', content)).rejects.toMatchObject({ needs: { pick: 'columns' } });
});

test('prices that nothing tells apart are reported', async () => {
  const { notes } = await readFile('list.csv', 'Item,Handle,Price\nKnife,Oak,4\nKnife,Bone,9\nFork,Oak,2');
  expect(notes[0]).toContain('Nothing tells apart the prices of "Knife"');
});

test("a web page's table that is named as a workbook keeps its costs out too", async () => {
  const html =
    '<table><tr><th>Item</th><th>Cost</th><th>Price</th></tr><tr><td>Mug</td><td>1</td><td>4</td></tr></table>';
  expect(await pairsIn('list.xls', html)).toEqual([['Mug', 'Price: 4']]);
});

test('a FAQ that speaks of products and prices is no catalogue', async () => {
  expect(await pairsIn('faq.csv', 'Title,Body\nProducts,See our prices')).toEqual([['Products', 'See our prices']]);
  expect(await pairsIn('faq.csv', 'Product,Price,Question,Answer\nMug,4,Safe?,Yes')).toEqual([['Safe?', 'Yes']]);
});

test('a catalogue says sold out instead of a count, and gives its photo and the prices that are ticked', async () => {
  const bytes = xlsx({
    Loja: [
      ['Produto', 'Tecido', 'Preço', 'Preço instalador', 'Estoque', 'Foto'],
      ['Vestido', 'Viscose', 55.5, 41.2, 7, 'https://shop.example/a.jpg, https://shop.example/b.jpg'],
      ['Saia', 'Linho', 30, 22, 0, ''],
    ],
  });
  const { drafts, columns = [] } = await read({ name: 'loja.xlsx', bytes });
  expect(drafts).toMatchObject([
    { body: 'Tecido: Viscose\nPreço: 55,50\nEm estoque', file: 'https://shop.example/a.jpg' },
    { body: 'Tecido: Linho\nPreço: 30\nEsgotado' },
  ]);
  expect(columns.filter(({ used }) => !used)).toEqual([{ name: 'Preço instalador', used: false }]);

  const ticked = await read({ name: 'loja.xlsx', bytes, include: ['Preço instalador'], exclude: ['Preço', 'Foto'] });
  expect(ticked.drafts[0]).toEqual({
    title: 'Vestido',
    body: 'Tecido: Viscose\nPreço instalador: 41,20\nEm estoque',
    questions: [],
  });
});

test('Shopify’s count of 0 is sold out only where the shop counts, and stops selling', async () => {
  const rows = [
    'Handle,Title,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price',
    'a,Counted,shopify,0,deny,5',
    'b,Uncounted,,0,deny,5',
    'c,Made to order,shopify,0,continue,5',
  ];
  const bodies = (await pairsIn('products.csv', rows.join('\n'))).map(([, body]) => body);
  expect(bodies).toEqual(['Price: 5\nSold out', 'Price: 5', 'Price: 5']);
});
