import type { LanguagePack } from '../pack/pack.ts';
import { claims } from './claims.ts';
import { confirmation } from './confirmation.ts';
import { documents } from './documents.ts';
import { notices } from './notices.ts';
import { optOut } from './opt-out.ts';
import { requests } from './requests.ts';
import { words } from './words.ts';

export const pt: LanguagePack = {
  notices,
  buttons: { yes: 'Sim', no: 'Não', menu: 'Escolher' },
  lateReply: {
    language: 'pt_BR',
    text: 'Já temos a resposta para a pergunta que você nos enviou. Responda a esta mensagem para lê-la.',
  },
  requests,
  words,
  optOut,
  confirmation,
  claims,
  documents,
  numbers: {
    reference: `pedido, encomenda, nota, nota fiscal, nf, nfe, fatura, rastreio, rastreamento, protocolo, referência,
      reserva, recibo, comprovante, transação, boleto, código de barras, linha digitável, chave de acesso, chamado,
      série, apólice, contrato, nosso número, pedidos, pix, chave, cnpj, encomendas, boletos, protocolos`,
    between: 'número, núm, nro, no, código, cód, de, do, da, o, meu, minha, com (|o )número, números, meus, os, dos',
    is: 'é, eh, era, são',
    and: 'e, ou',
    onto: '(no|do) (|meu|número), de, da (|minha)',
    card: 'cartão, crédito, débito, validade',
    pay: 'pagar, pagamento, paguei, cobrar, cobre, paga, pague, cobra, debit(a|e|ar), estorn(a|e|o|ar)',
  },
  spelling: /[ãõ]/i,
  wordOrder: 'verb-first',
  asking: {
    menu: '(|o |ver |ver o )menu(| principal), opções, assuntos',
    giveUp:
      'cancela(|r), cancele, esquece, esqueça, deixa (pra lá|para lá|quieto), desisto, desisti, não (precisa|quero) mais, mudei de ideia',
    pause:
      'espera(| aí), espere, pera(| aí), peraí, (|só )um (momento|minuto|minutinho|segundo|instante), (deixa eu|vou) (ver|procurar|olhar|conferir)',
    file: 'foto(|s|grafia|grafias), imagem, imagens, vídeo, print, comprovante',
  },
  stars: 'estrela(|s)',
  picks: {
    places: [
      'primeir(o|a)',
      'segund(o|a)',
      'terceir(o|a)',
      'quart(o|a)',
      'quint(o|a)',
      'sext(o|a)',
      'sétim(o|a)',
      'oitav(o|a)',
      'non(o|a)',
      'décim(o|a)',
    ],
    last: 'últim(o|a)',
    frame: '(|o |a )…(| opção)',
    none: 'nenhum(|a)(| desses| dessas| destes| destas| deles| delas| dos dois| das duas| das opções), nada disso, outra coisa',
    beforeNumber: 'o, a, n, nº',
    stemsBeforeNumber: 'núm, opç',
    afterNumber: 'º, ª',
  },
  functionWords: `os um uma da dos das na nos nas ao em com e ou qual quais sao eu meu minha seu sua voce voces posso pode podem
    tem tenho quero preciso gostaria ola oi obrigado obrigada vc vcs pra qro`,
  negations: 'não nunca',
  askingWords: 'quanto custa demora tempo preço quando onde',
  catalogue: { inStock: 'Em estoque', soldOut: 'Esgotado', decimalMark: ',' },
  columns: {
    question: 'pergunta',
    title: 'título',
    questions: 'perguntas',
    subject: 'tema, assunto, nome',
    answer: 'resposta, respostas',
    body: 'conteúdo',
    text: 'texto, descrição',
    variants: 'variantes',
    ask: 'perguntar, perguntas a fazer',
    handTo: 'encaminhar para',
    file: 'arquivo, anexo, foto, fotos, imagem, imagens, link da foto, url da foto, url da imagem',
    pinned: 'fixado, fixar',
    topic: 'assunto, tema',
    stock:
      'estoque, em estoque, estoque atual, qtd estoque, qtd em estoque, qtde estoque, quantidade em estoque, stock',
    product: 'produto, produtos, serviço, serviços, prato, mercadoria',
    price: 'preço, preços, valor, valores',
    cost: `custo, custos, cmv, pago, compra, atacado, fornecedor, revenda, margem, lucro, interno, antigo,
      anterior, estoque, comissão, instalador, instaladores, lojista, revendedor, distribuidor`,
    option: 'tamanho, cor, sabor, opção, variação, peso, duração',
    detail: `tipo, marca, modelo, categoria, unidade, ingredientes, moeda, código, disponível, tamanhos, cores,
      sabores, tecido, material, composição, ref, referência, cód, medidas, dimensões, garantia, rendimento`,
    total: 'total geral, soma',
    person: 'cliente, nome do cliente, telefone',
    parent: 'ascendente, pai',
    status: 'situação, estado, visibilidade, visibilidade no catálogo',
    published: 'publicado, publicada, ativo, visível, exibir na loja',
    unpublished: 'rascunho, privado, interno, oculto, arquivado, inativo, não publicado',
    yes: 'sim',
    no: 'não, falso',
    sku: 'ref',
    saleDate: 'data',
  },
};
