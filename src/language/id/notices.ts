import type { Notices } from '../pack/notices.ts';

export const notices: Notices = {
  handoff: 'Saya sambungkan Anda dengan staf kami. Mereka akan membalas di sini secepatnya.',
  handoffClosed:
    'Pesan Anda sudah diteruskan ke staf kami. Kami sedang tidak bertugas dan akan membalas di sini mulai {when}.',
  handoffAway:
    'Pesan Anda sudah diteruskan ke staf kami. Kami sedang tidak bertugas dan akan membalas di sini begitu kembali.',
  modelFailed: 'Maaf, saya belum bisa menjawabnya sekarang. Staf kami akan membantu Anda di sini.',
  fileReceived: 'Terima kasih, file Anda sudah kami terima. Staf kami akan memeriksanya dan membalas di sini.',
  fileTooLarge:
    'File Anda terlalu besar sehingga tidak sampai. Bisa kirim yang lebih kecil? Anggota tim kami akan membalas di sini.',
  backAt: 'Tim kami kembali pada {when}.',
  stillWaiting: 'Anda masih dalam antrean. Staf kami akan membalas di sini secepatnya.',
  unknown: 'Maaf, saya belum tahu soal itu. Mau bicara dengan staf kami? Cukup balas *ya*.',
  choices: 'Saya kurang yakin maksud Anda. Balas dengan nomor:',
  choicePerson: 'Bicara dengan staf',
  likelyChoices: 'Apakah salah satu dari ini? Balas dengan nomor:',
  isItAbout: 'Apakah tentang “{title}”? Balas *ya*, atau dengan nomor:',
  choiceMore: 'Lainnya',
  topics: 'Saya bisa membantu soal ini:',
  nothingMore: 'Hanya itu yang saya punya tentang hal tersebut. Mau bicara dengan staf? Cukup balas *ya*.',
  fileNoted: 'Terima kasih, berkas Anda sudah kami terima.',
  ticketTaken: 'Terima kasih, data Anda sudah kami terima. Staf kami akan memeriksanya dan membalas di sini.',
  declined: 'Baik. Ada lagi yang bisa saya bantu?',
  listening: 'Tentu. Apa yang ingin Anda tanyakan?',
  identity: 'Saya asisten otomatis. Silakan bertanya, atau minta bicara dengan staf kami kapan saja.',
  greeting: 'Halo! Ada yang bisa saya bantu? Anda bisa minta bicara dengan staf kami kapan saja.',
  goodbye: 'Senang bisa membantu! Hubungi kami kapan saja.',
  reset: 'Baik, kita mulai dari awal. Ada yang bisa saya bantu?',
  rateLimited:
    'Pesannya banyak sekali. Mohon tunggu satu menit, lalu tulis lagi. Anda tetap bisa minta bicara dengan staf kami.',
  optedOut: 'Anda tidak akan menerima pesan dari kami lagi. Kirim START untuk melanjutkan.',
  optedIn: 'Selamat datang kembali! Ada yang bisa saya bantu?',
  marketingStopped:
    'Anda tidak akan menerima promosi lagi. Kami tetap membalas dan mengirim pemberitahuan. Kirim START untuk menerimanya lagi, atau STOP untuk menghentikan semua pesan.',
  marketingResumed: 'Anda akan menerima promosi kami lagi.',
  unreadable: 'Maaf, saya tidak bisa membaca pesan itu. Bisa ditulis sebagai teks?',
  confirmAction: '{action}\n\nBalas *ya* untuk melanjutkan atau *tidak* agar tidak ada yang berubah.',
  actionCancelled: 'Baik, tidak saya lanjutkan. Ada lagi yang bisa saya bantu?',
  awaitingApproval: 'Terima kasih. Ini perlu disetujui staf kami dulu. Kami akan mengabari Anda di sini.',
  actionDone: 'Selesai:\n{action}',
  actionNotDone: 'Ini tidak dapat dilakukan:\n{action}',
  ratingRequest: 'Bagaimana bantuan kami? Beri nilai dari 1 (buruk) sampai 5 (sangat baik).',
  ratingThanks: 'Terima kasih atas penilaian Anda!',
};
