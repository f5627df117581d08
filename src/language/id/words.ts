import type { EverydayWords } from '../pack/everyday-words.ts';

export const words: EverydayWords = {
  common: `saya, aku, anda, kamu, kami, yang, dan, di, ke, dari, ini, itu, apa, apakah, bagaimana, gimana, berapa,
    kapan, mana, dimana, kenapa, tidak, nggak, gak, bisa, mau, ingin, ada, sudah, belum, dengan, untuk, tolong, mohon,
    halo, terima, kasih, makasih, selamat, pesanan, barang, kirim, pengiriman, kak, dong, ya, cara, bicara, harga,
    sampai, udah, blm, sdh, yg, tdk, gimana, juga, tapi, lagi, masih, sama, punya, beli, bayar, datang, diterima,
    kemarin, akan, boleh, saja, kok, nya, terima kasih`,
  greeting: `halo, hai, (|selamat )(pagi|siang|sore|malam), permisi, apa kabar, assalamualaikum
    bantuan, mau tanya`,
  identity: '(|apakah )(kamu|anda|ini) (bot|robot|manusia), siapa (kamu|anda)',
  thanks: 'terima(| )kasih, makasih, makasi, trims, mksh',
  goodbye: 'sampai (jumpa|nanti), dadah, selamat tinggal, itu saja',
  yes: 'iya, boleh, mau, tentu, setuju, betul, benar, tentu saja',
  okay: 'ya, oke, baik, baiklah, siap, sip, mantap',
  understood: '(|saya )(paham|mengerti)',
  no: '(tidak|nggak|ngga|enggak|gak|ga|tdk)(| usah| perlu| jadi| mau), jangan, nanti saja',
  polite: `tolong, tlg, mohon, harap, silakan, silahkan, sekarang, segera, kak, min, pak, bu, mas, mbak, dong, deh,
    banyak`,
  filler: 'kak, kakak, min, gan, pak, bu, mas, mbak, banyak, tolong, dong, deh, (|atas )bantuannya, infonya',
  remark: `(|nanti )(saya|aku|sy) (cek|coba|lihat|pikirkan|pikir pikir|kabari|mampir)(| dulu| lagi| nanti), (|nanti )(dicek|dicoba), (cek|coba) dulu
    (sudah|udah) (jelas|bisa|ketemu|paham), sangat membantu, (|atas )(informasinya|jawabannya), noted`,
  asks: 'apa(|kah), berapa, (di |ke )mana, dimana, kapan, bagaimana, gimana, bisa(|kah), boleh(|kah)',
  also: 'dan, terus, juga',
  frustration: `(tidak|gak|ga|nggak) (berguna|guna|membantu|nyambung|becus), kamu (tidak|gak|ga|nggak) (mengerti|ngerti|paham)
    (sudah|udah) (saya |aku |)(bilang|jelaskan), bodoh, goblok, tolol, bego, bangsat, buang(| buang) waktu
    pelayanan(|nya) (buruk|jelek), kecewa (banget|sekali), menyebalkan`,
};
