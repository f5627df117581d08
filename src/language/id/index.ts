import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { documents } from './documents.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const id: LanguagePack = {
  notices,
  lateReply: {
    language: 'id',
    text: 'Kami sudah punya jawaban atas pertanyaan yang Anda kirim. Balas pesan ini untuk membacanya.',
  },
  buttons: { yes: 'Ya', no: 'Tidak', menu: 'Pilih' },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents,
  numbers: {
    reference: `pesanan(|nya|ku), orderan, resi(|nya), faktur, tagihan, pelacakan, pengiriman, paket, referensi,
      transaksi, pemesanan, virtual account, va, rekening`,
    between: 'nomor(|nya), nomer, no, kode, saya, aku',
    is: 'adalah, ini, itu, yaitu',
    and: 'dan, atau',
    card: 'kartu, kredit',
    pay: 'bayar, membayar, pembayaran',
  },
  wordOrder: 'verb-first',
  asking: {
    menu: 'menu(| utama), pilihan',
    giveUp: 'batal(|kan|in), (tidak|gak|ga|nggak) jadi, lupakan',
    pause: 'tunggu(| dulu), (sebentar|bentar), saya cek dulu',
    file: 'foto, gambar, video',
  },
  stars: 'bintang',
  picks: {
    places: [
      'pertama',
      'kedua',
      'ketiga',
      'keempat',
      'kelima',
      'keenam',
      'ketujuh',
      'kedelapan',
      'kesembilan',
      'kesepuluh',
    ],
    last: 'terakhir',
    frame: '(|yang |yg |pilihan )…',
    none: 'bukan (semua|semuanya|keduanya|itu), tidak ada(| yang cocok), (|yang )lain',
    beforeNumber: 'nomor, no',
    stemsBeforeNumber: 'pilih',
  },
  functionWords:
    'saya aku anda kami yang ke dari dan atau ini itu untuk dengan apa apakah bagaimana bisa mau ingin tolong halo kak',
  negations: 'tidak bukan jangan',
  askingWords: 'berapa lama harga harganya kapan mana',
  catalogue: { inStock: 'Tersedia', soldOut: 'Habis', decimalMark: ',' },
  columns: {
    question: 'pertanyaan',
    title: 'judul',
    questions: '',
    subject: '',
    answer: 'jawaban',
    body: '',
    text: '',
    variants: '',
    stock: 'stok, persediaan',
    product: 'produk, barang, nama produk, nama barang',
    price: 'harga',
    cost: 'modal, beli, pokok, hpp, grosir, reseller',
    option: 'ukuran, warna',
    detail: 'satuan, bahan, kode',
    unpublished: 'draf',
    no: 'tidak',
  },
};
