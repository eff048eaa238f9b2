/** Words that replace those of the same name in assets/languages/. */
export const reworded = <Words>(words: Words): Partial<Words> => words;

export const zh = {
  words: {
    startBlank: '空白路线',
    startFromTemplate: '用模板改',
    startFromLevel: '用关卡改',
    bambooTemplate: '穿竹林',
    drumTemplate: '跳跳鼓',
    lanternTemplate: '看花灯',
    pieceCount: '机关 {0}/{1}',
    pairsOnly: '最多两个机关挨在一起',
    tooCrowded: '机关太挤了，移开或删掉几个',
    ...reworded({ addFirst: '点下面的机关，把它放进路线', noRoom: '路线放不下了' }),
  },
};

export const en = {
  words: {
    startBlank: 'Blank course',
    startFromTemplate: 'Or start from a template',
    startFromLevel: 'Or from a level',
    bambooTemplate: 'Grove',
    drumTemplate: 'Bounce',
    lanternTemplate: 'Festival',
    pieceCount: 'Pieces {0}/{1}',
    pairsOnly: 'Only two pieces can stand close together',
    tooCrowded: 'Too crowded. Move or remove some pieces',
    ...reworded({
      addFirst: 'Tap a piece below to add it',
      noRoom: 'The course has no room for it',
      sliderName: 'Slider',
    }),
  },
} satisfies typeof zh;
