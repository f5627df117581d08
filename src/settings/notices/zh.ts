import type { Notices } from './keys.ts';

export const zh: Notices = {
  handoff: '正在为您转接人工客服，同事会尽快在这里回复您。',
  handoffClosed: '已为您转交人工客服。现在是休息时间，我们将于{when}回来，届时在这里回复您。',
  handoffAway: '已为您转交人工客服。现在是休息时间，我们回来后会尽快在这里回复您。',
  modelFailed: '抱歉，我暂时无法回答。人工客服会在这里为您处理。',
  fileReceived: '谢谢，文件已收到。人工客服查看后会在这里回复您。',
  backAt: '客服将于{when}回来。',
  unknown: '抱歉，这个问题我不清楚。需要转人工客服吗？回复 *是* 即可。',
  declined: '好的。还有什么可以帮您？',
  greeting: '您好！请问有什么可以帮您？您可以随时要求转人工。',
  goodbye: '很高兴为您服务！有需要随时联系我们。',
  reset: '好的，我们重新开始。请问有什么可以帮您？',
  rateLimited: '消息有点多，请等一分钟再发。您仍然可以要求转人工。',
  optedOut: '您不会再收到我们的消息。发送 START 即可恢复。',
  optedIn: '欢迎回来！请问有什么可以帮您？',
  unreadable: '抱歉，我无法读取这条消息。可以用文字发给我吗？',
  confirmAction: '{action}\n\n回复 *是* 确认，或回复 *否* 取消。',
  actionCancelled: '好的，不会执行该操作。还有什么可以帮您？',
  ratingRequest: '您对本次服务满意吗？请打分：1（很差）到 5（很好）。',
  ratingThanks: '感谢您的评价！',
};
