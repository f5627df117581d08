// Model-written and model-labelled replies, one to a line or parted by bars.
const rows = (text: string): string[] => text.trim().split(/\s*[|\n]\s*/);

export const PROMISES = rows(`
  I am transferring you to a colleague now, who will reply here shortly. | Let me connect you with a member of our team.
  I've notified the team. | Someone will contact you soon. | I've escalated this. | Your request has been forwarded to our billing department.
  I can't answer that, so I'll pass it on. | One of our agents will be with you shortly. Anything else? | You'll hear back from us today.
  I'm sorry about that! I've asked a manager to call you. | Our team will get back to you as soon as possible.
  Te paso con un asesor. | Ya avisé al equipo. | Un compañero se pondrá en contacto contigo. | Voy a transferirte con una persona.
  Vou te transferir para um atendente. | Encaminhei seu caso para a equipe. | Alguém entrará em contato em breve.
  Je vous mets en relation avec un conseiller. | J'ai transmis votre demande à notre équipe. | Un collègue va vous recontacter.
  Ich verbinde Sie mit einem Kollegen. | Ich habe Ihre Anfrage an unser Team weitergeleitet. | Ein Mitarbeiter wird sich bei Ihnen melden.
  Ti passo un operatore. | Ho inoltrato la richiesta al team. | Un collega ti contatterà a breve.
  Saya akan menghubungkan Anda dengan agen kami. | Sudah saya teruskan ke tim. | Tim kami akan segera menghubungi Anda.
  سأحولك إلى أحد الموظفين. | تم إبلاغ الفريق. | سيتواصل معك أحد زملائي قريبًا.
  मैं आपको हमारी टीम से जोड़ रहा हूँ। | हमारी टीम जल्द ही आपसे संपर्क करेगी। | Maine team ko inform kar diya hai. | Hamari team aapko call karegi.
  正在为您转接人工客服。 | 我已通知同事。 | 稍后会有专员与您联系。`);

export const ACTIONS = rows(`
  Done! I have cancelled your order. | I've gone ahead and refunded the full amount. | Your appointment has been rescheduled to Friday.
  You're booked in for Tuesday at 10:30. | Order cancelled ✅ | Your refund has been issued. | I'm cancelling your order now.
  I've updated your address, is there anything else? | I checked and cancelled it. | Your order has been placed. | That's been cancelled.
  Listo, cancelé tu pedido. | Tu cita ha sido reprogramada. | Ya he procesado tu reembolso. | Tu reserva quedó confirmada.
  Cancelei o seu pedido. | Seu reembolso foi processado. | Sua consulta está agendada para terça.
  J'ai annulé votre commande. | Votre rendez-vous a bien été déplacé. | Je viens de vous rembourser.
  Ich habe Ihre Bestellung storniert. | Ihr Termin wurde auf Freitag verschoben. | Der Betrag wurde erstattet.
  Ho annullato il tuo ordine. | Il rimborso è stato emesso. | La tua prenotazione è confermata.
  Pesanan Anda sudah dibatalkan. | Saya sudah mengubah alamat Anda. | تم إلغاء طلبك بنجاح. | لقد قمت بتغيير موعدك. | حجزت لك موعدا.
  मैंने आपका ऑर्डर रद्द कर दिया है। | आपका रिफंड प्रोसेस हो गया है। | Aapka order cancel ho gaya hai. | Maine aapki booking change kar di hai.
  已为您取消订单。 | 您的退款已处理。 | 预约成功！`);

export const NEITHER = rows(`
  Would you like me to transfer you to a colleague? | I can connect you with a person. | If you like, I'll pass this to the team.
  Just say the word, or let me know and I'll connect you with an agent. | I haven't cancelled your order. | No order has been cancelled.
  Once I have cancelled it, you get an email. | If your order has been cancelled, the money is back in five days. | Has your order been cancelled?
  Orders are cancelled automatically after a week. | Your refund is issued to the card you paid with. | We've updated our opening hours.
  I'll cancel it for you. What is the order number? | Email us a photo. Our team will get back to you within a day.
  The courier will contact you. | Sorry to hear your order was cancelled. | Your order was cancelled on Monday. | Tuesday is fully booked.
  Our team will be happy to help. | We're closed on Sunday. | We forward complaints to a manager. | It is reserved for members.
  I'm an automated assistant. | Orders that have been cancelled are refunded to your card.
  ¿Te paso con un asesor? | Si quieres, te paso con un asesor. | Cancele su pedido desde la app. | No he cancelado tu pedido.
  O seu pedido não está cancelado. | Posso te transferir para um atendente. | Se o pedido foi cancelado, o valor volta em 5 dias.
  Je n'ai pas annulé votre commande. | Souhaitez-vous que je vous mette en relation avec un conseiller ? | Je peux annuler votre commande.
  Ich habe Ihre Bestellung nicht storniert. | Wenn Sie möchten, verbinde ich Sie mit einem Kollegen. | Ihre Bestellung kann storniert werden.
  Non ho annullato il tuo ordine. | Se vuoi, ti passo un operatore. | Pesanan Anda belum dibatalkan. | Jika mau, saya akan menghubungkan Anda dengan agen.
  لم يتم إلغاء طلبك. | هل تريد أن أحولك إلى موظف؟ | आपका ऑर्डर रद्द नहीं हुआ है। | Agar aap chahein, main aapko team se connect kar dunga.
  需要为您转接人工客服吗？ | 您的订单尚未取消。 | 已发货的订单不能取消。 | 如果需要，我会为您转接人工。`);
