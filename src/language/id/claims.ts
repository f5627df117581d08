import type { ClaimPhrases } from '../pack/claim-phrases.ts';

export const claims: ClaimPhrases = {
  have: '(saya|kami|aku) (sudah|telah|baru saja|berhasil), (sudah|telah|udah|berhasil) (saya|kami|aku)',
  will: `(saya|kami|aku) (akan|sedang|segera), (akan|sedang|segera) (saya|kami|aku), saya, aku, (izinkan|biar) saya, saya (|akan )bantu`,
  been: 'sudah, telah, udah, berhasil, sedang',
  shall: 'akan, segera',
  done: {
    cancel: '(di|mem|)batalkan, dicancel',
    return: '(di|)kembalikan, mengembalikan, (di|me|)refund',
    change:
      '(di|meng|)(ubah|ganti), (di|mem|)perbarui, (di|men|)jadwalkan ulang, (di|)pindahkan, memindahkan, (di|)update',
    book: 'dipesan(|kan), pesankan, memesan(|kan), (di|men|)jadwalkan, (di|)booking, (di|ter)konfirmasi, terjadwal',
    other:
      '(di|)proses, memproses, (di|)buat(|kan), membuat(|kan), (di|meng|)ajukan, (di|meng|)hapus, (di|)kirim ulang, disetujui',
  },
  nouns: { cancel: 'pembatalan', return: 'pengembalian, refund, dana(|nya), uang(|nya)' },
  theirs: 'anda, kamu, kakak, pesanan(|nya|mu), reservasi, janji, jadwal(|nya), langganan, alamat(|nya), permintaan',

  staff: `rekan, tim, manusia, seseorang, agen, petugas, staf, admin, cs, manajer, supervisor, atasan, spesialis, bagian,
    customer service, layanan pelanggan, teknisi, operator, (rekan|tim|agen|petugas|staf|admin|cs|teknisi) (kami|saya)`,
  pass: `(di|)(teruskan|sambungkan|hubungkan|alihkan|sampaikan|laporkan|informasikan), meneruskan, menyambungkan, menghubungkan,
    mengalihkan, menyampaikan, melaporkan, (mem|di|)beri(| )tahu, (men|di|)transfer, (me|)minta, menginformasikan`,
  escalate: '(di|meng|)eskalasi(|kan), (mem|)buat(|kan) tiket, (hubungi|menghubungi) (anda|kakak) kembali',
  follow:
    '(meng|)hubungi, (mem|)bantu, (mem|)balas, menindaklanjuti, menangani, merespons, menelepon, mengambil alih, meninjau',
  promise: '(anda|kakak|kamu) akan (|segera )(dihubungi|dialihkan|disambungkan), kami akan (|segera )menghubungi',

  hedge: 'tidak, tak, belum, bukan, nggak, gak, tanpa, bisa, dapat, mungkin, yang (sudah|telah), apakah, mengapa',
  condition: `jika, kalau, bila, apabila, setelah, sebelum, ketika, begitu, asalkan, biasanya, umumnya, otomatis, selalu, hanya`,
  instruction:
    '(mohon|tolong|silakan) (kirim|kirimkan|berikan|informasikan|konfirmasi|isi|hubungi|sebutkan), balas ya, beri tahu saya',
  closing: '(ada|hal) (lagi|lain), ada yang (lain|bisa), jika ada (pertanyaan|hal)',
  earlier: 'kemarin, (minggu|bulan) lalu, pada (|hari )(senin|selasa|rabu|kamis|jumat|sabtu)',
  and: 'dan',
  but: 'tapi, tetapi, namun, jadi, karena, agar, supaya, sehingga',
  filler: 'juga, sekarang, langsung, baik, oke, ya, kak, tidak masalah',
  unrelated: 'minta maaf',
};
