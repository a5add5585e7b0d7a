/**
 * Common words of field names in other languages, by their English meaning. `*` stands for any letters, which covers
 * German compounds and Slavic endings. Words that qualify come before those that say what a field holds, because the
 * meanings are joined in this order and the last word decides the type.
 */
export const GLOSSARY: Record<string, string> = {
  birth: 'geburt* geboren naissance nacimiento nascita nascimento geboorte* urodzenia рождени* 生年* 出生* 생년*',
  due: 'fällig* frist échéance vencimiento scadenza vencimento termin срок* 期限 締切 截止*',
  delivery: 'liefer* livraison entrega consegna dostawy доставк* 納* 交货*',
  start: 'beginn* anfang* début inicio início inizio начал* 開始* 开始*',
  end: 'ende enddatum окончани* конец 終了* 结束*',
  product: 'produkt* artikel* produit producto prodotto produto товар* продукт* 商品* 产品* 상품*',
  customer:
    'kunde* kundin cliente klant* klient* müşteri клиент* покупател* заказчик* клієнт* 顧客* 客户* 고객* العميل',
  owner:
    'besitzer* inhaber* verantwortlich* bearbeiter* ansprechpartner* mitarbeiter* verkäufer* responsable responsabile responsável propriétaire vendeur vendedor empleado auteur autor autore владел* ответственн* менеджер* сотрудник* автор* исполнител* фио 担当* 氏名 姓名 负责人 담당자',
  company:
    'firma firmen* unternehmen lieferant hersteller entreprise société fournisseur empresa proveedor azienda bedrijf компани* поставщик* организаци* 会社* 公司* 회사*',
  name: 'bezeichnung titel titre título titolo nom nombre nome naam nazwa название наименование имя назва 名前 名称 *品名 이름 الاسم',
  'first name': 'vorname prénom voornaam imię',
  'last name': 'nachname familienname apellido* cognome sobrenome achternaam nazwisko фамилия',
  number: '*nummer nr numéro número numero numer código codice номер* код артикул *番号 *编号 *번호',
  city: 'stadt ort wohnort ville ciudad città cidade stad plaats miasto şehir город* місто 城市 都市 도시',
  country: 'land pays país paese kraj ülke страна країна 国 国家 국가',
  address: '*adresse anschrift straße strasse dirección indirizzo endereço adres адрес* улица 住所 地址 주소',
  postcode: 'plz postleitzahl postal cep индекс 郵便* 邮编',
  phone:
    'telefon* handy* téléphone teléfono telefono telefone telefoon* móvil celular телефон* *電話* *电话* 手机* 전화* الهاتف',
  email: 'courriel correo почта メール* *邮箱 이메일',
  website: 'webseite сайт ссылка 网址',
  photo: 'foto bild imagen immagine imagem zdjęcie фото* изображение 写真 照片 图片 사진',
  notes:
    'notiz* bemerkung* anmerkung* kommentar* remarque* commentaire* notas comentario* observaciones observações opmerking* uwagi примечани* комментари* заметк* 備考 メモ 备注 비고',
  description: 'beschreibung descripción descrizione descrição omschrijving opis açıklama описание 説明 描述 설명',
  category:
    '*kategorie catégorie categoría categoria categorie kategori* typ tipo категори* тип вид 分類 カテゴリ* 类别 类型 분류',
  department: 'abteilung département departamento отдел 部署 部门',
  color: 'farbe couleur colore kleur kolor цвет 色 颜色',
  size: 'größe taille tamaño talla taglia размер サイズ',
  priority: 'priorität priorité prioridad priorità prioridade приоритет 優先度 优先级',
  status: 'zustand statut état estado stato durum статус* состояние ステータス 状態 *状态 상태 الحالة',
  year: '*jahr jahrgang année año anno ano jaar rok год 年份',
  age: 'alter âge edad età idade leeftijd wiek возраст 年齢 年龄 나이',
  weight: '*gewicht poids peso waga вес 重量',
  rating: 'bewertung valoración оценка рейтинг 評価 评分',
  price:
    '*preis kosten prix coût precio costo prezzo preço *prijs pris cena fiyat цена цены стоимость ціна *価格 単価 *价格 单价 가격 السعر',
  total:
    '*betrag *summe gesamt umsatz montant importe monto importo totale valor bedrag totaal kwota tutar сумма итого *金額 合計 *金额 总价 금액 المبلغ',
  salary: 'gehalt salaire salario salário sueldo stipendio зарплата оклад 給与 工资',
  quantity:
    '*menge anzahl *bestand stück* quantité cantidad quantità quantidade aantal antal ilość adet количество кол остаток кількість *数量 在庫* 库存 수량 الكمية',
  date: '*datum geburtstag termin fällig frist erstellt échéance fecha tarih* дата срок 日付 *月日 *日期 *文日 *録日 *始日 *了日 期限 날짜 *일자 التاريخ',
  paid: 'bezahlt payé pagado pagato betaald оплачен*',
  active: 'aktiv actif activo attivo ativo активен',
};

/** Statuses to offer for a field that is named in one of these languages. */
export const STATUSES: [RegExp, string[]][] = [
  [/\p{sc=Cyrillic}/u, ['Новый', 'В работе', 'Выполнен', 'Отменён']],
  [/zustand/, ['Neu', 'Gut', 'Gebraucht']],
  [/statut|état/, ['Nouveau', 'En cours', 'Terminé', 'Annulé']],
  [/estado/, ['Nuevo', 'En curso', 'Completado', 'Cancelado']],
  [/^stato/, ['Nuovo', 'In corso', 'Completato', 'Annullato']],
  [/ステータス|状態/, ['新規', '対応中', '完了', '保留']],
  [/状态/, ['新建', '进行中', '已完成', '已取消']],
];
