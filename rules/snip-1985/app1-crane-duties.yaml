app1:
  cite: прил. 1
  about:
    ru: Примерная группа режима работы по устройству крана и условиям его работы.
    en: The likely duty group of a crane, by its build and its work.
  inputs:
    crane.build:
      title: {ru: Устройство крана, en: Build of the crane}
      choices:
        manual: {ru: ручной, en: hand-driven}
        hoist: {ru: с приводной талью, en: with a powered hoist}
        winch: {ru: с лебёдочной тележкой, en: with a winch trolley}
        grab: {ru: грейферный двухканатный или магнитно-грейферный, en: two-rope grab or magnet and grab}
        magnet: {ru: магнитный, en: magnet}
        hot_shop: {ru: 'закалочный, ковочный, штыревой или литейный', en: 'quenching, forging, stud-pulling or ladle'}
        charging:
          ru: траверсный, мульдовый, стрипперный, копровый, ваграночный или колодцевый
          en: spreader, charging-box, stripper, drop-ball, cupola or soaking-pit
    crane.work:
      title: {ru: Работа крана, en: Work of the crane}
      choices:
        repair: {ru: ремонт, en: repairs}
        light_handling: {ru: редкая перегрузка, en: occasional handling}
        erection: {ru: монтаж или машинный зал электростанции, en: erection or a power station's turbine hall}
        medium:
          ru: перегрузка средней интенсивности, механический цех, склад стройизделий или металлосбыта
          en: moderate handling, a machine shop, or a store of building products or stock metal
        continuous: {ru: круглосуточная технологическая работа, en: process work round the clock}
        mixed_store: {ru: смешанный склад, en: a store of mixed goods}
        semifinished_store: {ru: склад полуфабрикатов, en: a store of semi-finished goods}
        bulk_shifts: {ru: насыпные грузы или лом в одну-две смены, en: bulk goods or scrap in one or two shifts}
        bulk_continuous: {ru: насыпные грузы или лом круглосуточно, en: bulk goods or scrap round the clock}
        steelworks: {ru: металлургический цех, en: a steelworks shop}
        metal_store: {ru: склад металлургического завода или крупная металлобаза, en: a steelworks store or a large metal depot}
  rules:
    crane.typical_duty:
      title: {ru: Примерная группа режима работы, en: Likely duty group}
      choices:
        light: {ru: 1К–3К, en: 1K to 3K}
        medium: {ru: 4К–6К, en: 4K to 6K}
        heavy: {ru: 7К, en: 7K}
        very_heavy: {ru: 8К, en: 8K}
      note:
        ru: Перечень справочный. В расчёт вводят группу из паспорта крана (crane.duty).
        en: The list is only a guide. Loads use the group on the crane's data sheet (crane.duty).
      cases:
        - when: crane.build = "manual"
          then: '"light"'
        - when: crane.build = "hoist" and crane.work in ("repair"; "light_handling")
          then: '"light"'
        - when: crane.build = "winch" and crane.work in ("erection"; "light_handling")
          then: '"light"'
        - when: crane.build = "winch" and crane.work = "medium"
          then: '"medium"'
        - when: crane.build = "grab" and crane.work = "mixed_store"
          then: '"medium"'
        - when: crane.build = "magnet" and crane.work = "semifinished_store"
          then: '"medium"'
        - when: crane.build = "hot_shop" and crane.work = "steelworks"
          then: '"heavy"'
        - when: crane.build = "grab" and crane.work = "bulk_shifts"
          then: '"heavy"'
        - when: crane.build = "winch" and crane.work = "continuous"
          then: '"heavy"'
        - when: crane.build = "charging" and crane.work = "steelworks"
          then: '"very_heavy"'
        - when: crane.build = "magnet" and crane.work in ("steelworks"; "metal_store")
          then: '"very_heavy"'
        - when: crane.build = "grab" and crane.work = "bulk_continuous"
          then: '"very_heavy"'
        - otherwise: not_covered
          reason:
            ru: Такого крана при такой работе в перечне нет.
            en: The list has no such crane doing such work.
  examples:
    - grid: |
        crane.build | crane.work         || crane.typical_duty
        manual      |                    || light
        hoist       | repair             || light
        winch       | erection           || light
        winch       | medium             || medium
        grab        | mixed_store        || medium
        magnet      | semifinished_store || medium
        hot_shop    | steelworks         || heavy
        grab        | bulk_shifts        || heavy
        winch       | continuous         || heavy
        charging    | steelworks         || very_heavy
        magnet      | metal_store        || very_heavy
        grab        | bulk_continuous    || very_heavy
        hoist       | steelworks         || not_covered
