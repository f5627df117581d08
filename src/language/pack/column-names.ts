/** What a table's columns, or a record's fields, are called. Each list is parted by commas and has no brackets. */
export interface ColumnNames {
  /** The column of questions. Where a table has none, `title`, `questions` and `subject` are tried in that order. */
  question: string;
  title: string;
  questions: string;
  subject: string;
  /** The column of answers. Where a table has none, `body` and then `text` are tried. */
  answer: string;
  body: string;
  text: string;
  /** Holds other ways to ask. */
  variants: string;
  /** An article's fields of the same names. `file` also covers a product's photo. */
  ask?: string;
  handTo?: string;
  file?: string;
  pinned?: string;
  /** Stands for `handTo`, but only in a row that has questions to ask. */
  topic?: string;
  /** Single words that make a column be about another: "Question ID" and "Related questions" hold no question. */
  about?: string;
  /** As `about`, but any longer word that begins so counts: "alternat" covers "alternate" and "alternative". */
  aboutStems?: string;

  /** Names what a catalogue sells. */
  product?: string;
  /** What the customer pays. */
  price?: string;
  /** One of these words in a column's name keeps the column from customers. */
  cost?: string;
  /** Tells a product's variants apart. */
  option?: string;
  /** What else may be said of a product. */
  detail?: string;
  /** Says how many are left, or whether any are. */
  stock?: string;
  /** Shows that the table is of orders, and so no catalogue. */
  person?: string;
  /** Names a row of sums. */
  total?: string;

  /** WooCommerce translates its header. This is its name for a variation's product. */
  parent?: string;
  /** WooCommerce's name for a product's code. */
  sku?: string;
  /** The first word of WooCommerce's names for the days on which a sale starts and ends. */
  saleDate?: string;

  /** A column that says who may see a row, as in "Status: draft". */
  status?: string;
  /** A column whose `no` keeps a row from customers, as in "Published: no". */
  published?: string;
  /** Keeps a row from customers, as a value ("Status: draft") or as a column that says `yes` ("Draft: yes"). */
  unpublished?: string;
  /** May stand before the name of one of those three columns, as in "Is published" and "Product status". */
  beforeStatus?: string;
  /** What a cell of those columns says for yes and for no. */
  yes?: string;
  no?: string;
}

/** How a catalogue is worded whose columns are named in this language. */
export interface CatalogueWording {
  /** Said in place of a count, which is out of date at once and no customer's business. */
  inStock: string;
  soldOut: string;
  /** A workbook stores no decimal mark. Leave it out where countries differ. */
  decimalMark?: ',';
}
