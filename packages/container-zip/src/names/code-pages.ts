// How likely each character is in a file name, for each code page that can be guessed. A cost is the
// negative logarithm of a probability, and rough: the standards put common characters in ranges of
// their own, and the lists below, which a model has drawn up, add the very commonest.

export interface CodePage {
  readonly encoding: string;
  /** How many bytes a character has that begins with this one, which is not ASCII. */
  lengthOf(lead: number): 1 | 2;
  /** `code` is the character's bytes as one number. `previous` is the character before it. */
  costOf(code: number, character: string, previous: string): number;
}

const FREQUENT_JAPANESE =
  "日本年月会議資料表紙写真画像新規書類文字名前一二三四五十大中小上下出入力用事業務報告計社内外部品図面作成請求見積契約申込説明様式別添付第回版最終更変管理設定確認案件番号覧情集果結課題問答学校生人間時分平令和度期予算決売注発行録音楽動曲物語東京地方法高国長者合手自子全体通関連対応提修正追加参考基準仕工場開実験研究調査価単原稿素材背景顔色白黒目次概要利取引先受検証示保存無有的化性数量記号他使写副漢運命";
const FREQUENT_SIMPLIFIED =
  "的一是不了在人有我他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可里后小么心多天而能好都然没日于起还发成事只作当想看文无开手十用主行方又如前所本见经头面公同三已老从动两长知民样现分将外但身些与高意进把法此实回二理美点月明其种声全工己话者向情部正名定女问力机给等几很业最间新什打便位因重被走电四第门相次东政海口使教西再平真世气信北少关并内加化由却代产入先山五水万市体别处总才场师书比员九性通目华报立马活难数件安表原车白应路期常提感金何更反合放做系计或司利受光王果界及今京务制解各任至清物台象记边共风战干接许八特望直服林题建南度统色字请交爱认算论百义科元社术结六功指思非流每青管连远资队带花快条院变联言权往展该领传近红治决周保达办运半候七必城强步完深区即求品士转量空众技轻程告江语英基满式息写识图片档案夹副录说议项设备模板试卷课习答简历申财单价销售客户库源码版测软安装载视频音乐照附档号汇总划绍册标准规范协证考核页下载截屏";
const FREQUENT_TRADITIONAL =
  "的一是不了在人有我他這中大來上國個到說們為子和你地出道也時年得就要下以生會自之過家學對可後小心多天能好日於起發成事作當想看文無開手十用主行方前所本見經頭面公同三從動長知民樣現分將外身與高意進法實回二理美點月明其種全工話者情部正名定女問力機等業最間新位重電四第門相次東政海口使教西平真世氣信北關內加化代產入山五水市體別處總場師書比員性通目華報立活數件安表原車應路期提金更合系計司利果務制解各物台臺記接特服題建南度統色字請交認算論科元社術結功指流管連資條院變聯權展傳保達辦運區求品轉量技程告語英基式寫圖片檔案夾副錄議項設備範試卷課習答簡歷申財單價銷客戶庫碼版測軟裝載視音樂照附號畫介紹冊標準規協證考核頁料增複";
const FREQUENT_KOREAN =
  "이다의는에을하가고한지로기서사은를리자도시대어수인정일스나부아적들해있그전보제상구주으게만장소라과와것문원성동여국화면신내우비경계무개학공조용위회중요연생관유미마세트치방모발영간선업물드저실러거없습니오안행식할분프터력교진결파명재단운작설체크통법음입출당산년월심말본금분호야종래속목표바민양반배차료형현품최합했된되될않남강건검견고과광권규근글급김노높누달담답데디때또람량런레련렬례록론류르름립매메며몇버번변별병복북불브블새색석손송순술술승악알앱약언얼역열예온완외울워육응임잘점접존좌준즈증직집참창책처천첨청초총추축충취측카캡커컴코클키타탁태택테템토특판패페편평포폴폼풀플피필함항행험협확환활획효후휴히더림진복사";

const RARE = 14;

function isIn(code: number, first: number, last: number): boolean {
  return code >= first && code <= last;
}

/** In the EUC code pages, a second byte below 0xA1 means one of Microsoft's rare additions. */
function isInRows(code: number, first: number, last: number): boolean {
  return isIn(code >> 8, first, last) && (code & 0xff) >= 0xa1;
}

function costOfCyrillic(_: number, character: string, previous: string): number {
  if (/[оеаинтсрвлк]/.test(character)) return 2.9;
  if (/[мдпуяыьгзбчй]/.test(character)) return 4;
  if (/[а-яё]/.test(character)) return 5.2;
  if (!/[А-ЯЁ№]/.test(character)) return 12;
  if (/[а-яё]/.test(previous)) return 9;
  return /[А-ЯЁ]/.test(previous) ? costOfCyrillic(0, character.toLowerCase(), "") + 0.1 : 4.5;
}

export const CODE_PAGES: readonly CodePage[] = [
  {
    encoding: "shift_jis",
    lengthOf: (lead) => (isIn(lead, 0xa1, 0xdf) ? 1 : 2),
    costOf(code, character) {
      if (/[ぁ-んァ-ヶー]/.test(character)) return 5.3;
      if (FREQUENT_JAPANESE.includes(character)) return 6.3;
      if (isIn(code, 0x889f, 0x9872)) return 8.8;
      // Half-width katakana, and then punctuation and full-width ASCII.
      return code < 0x100 ? 6.5 : isIn(code, 0x8140, 0x829a) ? 9 : RARE;
    },
  },
  {
    encoding: "gbk",
    lengthOf: (lead) => (lead === 0x80 ? 1 : 2),
    costOf(code, character) {
      if (FREQUENT_SIMPLIFIED.includes(character)) return 6.4;
      return isInRows(code, 0xb0, 0xd7) || isInRows(code, 0xa1, 0xa3) ? 9.4 : RARE;
    },
  },
  {
    encoding: "big5",
    lengthOf: () => 2,
    costOf(code, character) {
      if (FREQUENT_TRADITIONAL.includes(character)) return 6.4;
      return isIn(code, 0xa140, 0xc67e) ? 9.4 : RARE;
    },
  },
  {
    encoding: "euc-kr",
    lengthOf: () => 2,
    costOf(code, character) {
      if (FREQUENT_KOREAN.includes(character)) return 5.8;
      return isInRows(code, 0xb0, 0xc8) || isInRows(code, 0xa1, 0xa3) ? 10 : RARE;
    },
  },
  { encoding: "ibm866", lengthOf: () => 1, costOf: costOfCyrillic },
  {
    encoding: "windows-1251",
    lengthOf: () => 1,
    costOf: (...seen) => costOfCyrillic(...seen) + 0.3,
  },
];
