import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { documents } from './documents.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const zh: LanguagePack = {
  notices,
  lateReply: { language: 'zh_CN', text: '您发给我们的问题已有答复。回复此消息即可查看。' },
  buttons: { yes: '是', no: '否', menu: '请选择' },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents,
  numbers: {
    reference: '订单, 訂單, 单号, 單號, 运单, 運單, 快递, 快遞, 物流, 发票, 發票, 流水, 交易, 参考, 追踪, 追蹤, 序列',
    between: '号, 號, 号码, 號碼, 编号, 編號, 我的',
    is: '是, 为, 為',
    and: '和, 跟, 及',
    card: '卡',
    pay: '支付, 付款',
  },
  script: { letters: /\p{sc=Han}/u, unless: /[\p{sc=Hiragana}\p{sc=Katakana}]/u },
  wordOrder: 'verb-either-end',
  asking: {
    menu: '菜单, 主菜单, 选项',
    giveUp: '取消, 算了, 不需要了',
    pause: '等一下, 稍等, 等等, 我看一下',
    file: '照片, 图片, 视频, 截图',
  },
  stars: '分, 星',
  picks: {
    places: ['第一', '第二', '第三', '第四', '第五', '第六', '第七', '第八', '第九', '第十'],
    last: '最后一',
    frame: '(|选|選)…(|个|個|项)',
    none: '都不(是|对|對), 以上都不是, 其他',
    beforeNumber: '第, 选, 選',
    afterNumber: '个, 個, 号, 號, 项, 項',
  },
  functionWords: '我 你 您 们 們 的 了 吗 嗎 呢 是 有 在 请 請 想 要 可 以 能 怎 么 麼 什 如 何',
  negations: '不 没 沒',
  askingWords: '多 少 钱 久',
  columns: {
    question: '问题, 問題',
    title: '标题',
    questions: '',
    subject: '',
    answer: '答案, 回答',
    body: '内容',
    text: '',
    variants: '',
    product: '商品, 产品, 商品名称, 产品名称, 品名',
    price: '价格, 售价, 单价, 零售价, 價格',
    cost: '成本, 进价, 进货, 批发, 采购',
    option: '规格, 颜色',
    detail: '单位',
    total: '合计',
    status: '状态',
    unpublished: '草稿',
  },
};
