import type { EverydayWords } from '../pack/everyday-words.ts';

export const words: EverydayWords = {
  common: `the, is, are, was, i, you, your, my, me, it, to, of, and, for, in, on, a, an, do, does, did, can, could,
    would, will, have, has, what, where, when, why, how, which, who, not, no, don't, this, that, with, from, want,
    need, please, thanks, thank, hello, yes, get, there, be, been, about, much, am, we, they, so, if, at, still, any,
    come, back, i am, i'm, i have, cannot, can't, won't, didn't, isn't, hasn't, haven't, yet, again, after, without,
    because, arrived, received, sent, paid, ordered, sorry`,
  greeting: `hi, hello, hey, heya, hiya, howdy, yo, greetings, (good |)(morning|afternoon|evening), good day,
    how (are|r) (you|u)(| doing| today), how's it going, what('s|s) up, (is |)(anyone|anybody) (there|here),
    are you there
    help, start, menu, i need help, (can|could) (you|u) help(| me), help me, i have a question`,
  identity: `(are|r) (you|u) (|a |an |a real |real )(bot|chatbot|robot|human|person|ai|machine), are you real, who (are|r) (you|u)
    (is this|am i (talking|speaking|chatting) (to|with)) (|a |an |a real )(bot|chatbot|robot|human|person|ai)
    who am i (talking|speaking) (to|with)`,
  thanks: `thank(s| you| u|you), thx, thnx, thanx, tnx, ty, tysm, cheers, (much |)appreciated, (i |)appreciate it,
    that (helps|helped), (that was|that's|very) helpful`,
  goodbye: `bye, goodbye, good (bye|night), see (you|ya)(| later| soon), cya, take care, that('s|s| is) (all|it),
    have a (good|nice|great|lovely) (day|one|evening|weekend), no (problem|worries)`,
  yes: `yes, y, yeah, yea, yep, yup, sure, of course, please do, go ahead, do it, (i |)confirm, confirmed, absolutely,
    definitely, why not, correct, sure thing, for sure, you bet, yes indeed`,
  okay: 'alright, all right, fine, great, perfect, cool, awesome, sounds good',
  understood: 'got it, ah yes',
  no: `no, n, nope, nah, not (now|really|yet), no need, never mind, nevermind, maybe later, i('m|m| am) (good|fine)`,
  polite: 'please, pls, plz, kindly, now, right (now|away), immediately, asap, sir, madam, mate, (so|very) much, a lot',
  filler: `please, pls, plz, there, a lot, (so|very) much, many, again, all, everyone, team, guys, mate, sir, madam,
    dear, bot, well, and, then, for now, anyway, for (the|your) (help|info|time), for helping`,
  remark: `(i'll|ill|i will|will|let me|lemme|i'm going to|gonna) (check|look|see|try|think|do that|do so|have a look|take a look|give it a go|give it a try)
    (i'll|ill|i will|will|let me) (check it|check it out|check that|try it|try that|look into it|think about it|think it over)
    (i'll|ill|i will) (let you know|get back to you|be in touch|come by|pop in|stop by|order online|keep that in mind), will do
    (good|nice) to know, (that |)makes sense, noted, understood, i see, (found|sorted|fixed) it, (it|that) (works|worked)(| now)
    all (sorted|good|clear), just what i needed, you've been (|very )helpful, later, tomorrow, for (the|your) (|quick )(reply|answer|information)`,
  asks: `how (much|many|long|soon|do|does|can|could|is|are|about), what('s|s| is| are| do| does| time| about)
    (when|where|why)('s|s| is| are| do| does| will| can), (can|could|do|will|would|are|have) (you|u)
    (can|could|do|will|may|should) (i|we), (is|are) there, (is|does|will) (it|this|that)`,
  also: 'and, also, plus, btw',
  frustration: `(you're|youre|you are|ur|u r|this is|that's|thats|bot is) (|so |just |really |completely |totally )(useless|stupid|dumb|hopeless|pointless|ridiculous|a joke|no help|unacceptable|rubbish|garbage|frustrating|annoying)
    (useless|stupid|dumb|damn|worst|terrible|awful|horrible|pathetic) (bot|chatbot|robot|service|support|customer service)
    (you|u) (don't|dont|do not|never|still don't|just don't) (understand|listen|get it)
    (you're|youre|you are|ur|you) not (listening|helping|understanding|answering), (not|isn't) (helpful|helping)
    i (|'ve |have )(already|just) (told you|said that|explained), i told you (already|twice), stop repeating
    how many times (do i have to|must i) (say|tell|ask|repeat|explain), (not|isn't) what i asked
    (waste of|wasting) (my |)time, (i'm|im|i am) (|so |very |really |getting )(frustrated|angry|furious|annoyed)
    fed up, sick of this, (you|this) suck(|s), fuck(|ing), wtf, ffs, bullshit, idiot, moron, shut up, screw you`,
};
