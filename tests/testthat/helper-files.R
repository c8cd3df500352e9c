# Small files in the agencies' layouts, with invented stations and values.
agency_files <- list(
  chmi_parts = c("012000,QD,1999,12,30,   1.2500", "012000,QD,1999,12,31,   0.4000", "012000,QD,2000,01,01,  13.0000"),
  chmi_date = c("012000,QD,30.12.1999,   1.2500", "012000,QD,31.12.1999,   0.4000", "012000,QD,01.01.2000,  13.0000"),
  chmi_climate = c(
    "#OPEN_EXPORT: 1", "", "METADATA", "Stanice ID;Jm\u00e9no stanice;Za\u010d\u00e1tek",
    "X1TEST01;Zku\u0161ebn\u00ed;01.01.1961",
    "", "PRVEK", "\u00dahrn [SRA.07:00, mm]", "", "DATA", "Rok;M\u011bs\u00edc;Den;Hodnota;P\u0159\u00edznak",
    "1999;12;30;1,25;", "1999;12;31;,4;T", "2000;01;1;13;"
  ),
  usgs_daily = c(
    "# A \"comment", "agency_cd\tsite_no\tdatetime\t7_00060_00003\t7_00060_00003_cd", "5s\t15s\t20d\t14n\t10s",
    "USGS\t00123\t1999-12-29\tIce\tP", "USGS\t00123\t1999-12-30\t1.25\tA", "USGS\t00123\t1999-12-31\t0.4\tA:e",
    "USGS\t00123\t2000-01-01\t13\tA"
  ),
  grdc_new = c(
    "# Title: GRDC STATION DATA FILE", "# GRDC-No.: 123", "# Unit of measure:  m\u00b3/s", "# Data lines: 4",
    "YYYY-MM-DD;hh:mm; Value", "1999-12-29;--:--; -999.000", "1999-12-30;--:--;    1.250",
    "1999-12-31;--:--;    0.400", "2000-01-01;--:--;   13.000"
  ),
  grdc_old = c(
    "# Title: GRDC STATION DATA FILE", "# Unit:  m\u00b3/s", "YYYY-MM-DD;hh:mm; Original; Calculated; Flag",
    "1999-12-30;--:--; 1.250; -999.000; -999", "1999-12-31;--:--; 0.400; -999.000; -999",
    "2000-01-01;--:--; 13.000; -999.000; 99"
  ),
  nrfa = c(
    "database,id,nrfa", "station,id,123", "station,stationComment,\"A weir, never closed", "dataType,units,m3/s",
    "data,first,1999-12-29", "data,last,2000-01-01", "1999-12-29,,M", "1999-12-30,1.250", "1999-12-31,0.400",
    "2000-01-01,13.000"
  ),
  dwd = c(
    "STATIONS_ID;MESS_DATUM;QN_3;  FX;QN_4; TMK;eor", "  1;19991229;  5;-999;  9;-999;eor",
    "  1;19991230;  5;-999;  9;  1.25;eor", "  1;19991231;  5;-999;  9;  0.4;eor", "  1;20000101;  5;-999; 10; 13.0;eor"
  ),
  ecad = c(
    "EUROPEAN CLIMATE ASSESSMENT & DATASET (ECA&D)", "24-28 RR   : Precipitation amount in 0.01 mm", "",
    "STAID, SOUID,    DATE,   RR, Q_RR", "  1, 2,19991229,-9999, 9", "  1, 2,19991230,  125, 0",
    "  1, 2,19991231,   40, 1", "  1, 2,20000101, 1300, 0"
  ),
  canada = c(
    "\ufeff\ufeffDaily Discharge (m3/s) (PARAM = 1) and Daily Water Level (m) (PARAM = 2)", " ID,PARAM,Date,Value,SYM",
    "00XX001,1,1999/12/30,1.25,B", "00XX001,1,1999/12/31,0.4,", "00XX001,1,2000/01/01,13,", "00XX001,2,2000/01/01,5.5,"
  ),
  canada_julian = c(" ID,PARAM,YEAR,DD,Value,SYM", "00XX001,1,1999,364,1.25,B", "00XX001,1,1999,365,0.4,",
                    "00XX001,1,2000,1,13,", " ID,PARAM,YEAR,DD,Value,SYM", "00XX001,2,2000,1,5.5,"),
  canada_months = c(
    paste0(" ID,PARAM,TYPE,YEAR,DD,", paste0(toupper(month.abb), ",SYM", collapse = ",")),
    paste0("00XX001,1,1,1999,", 30:31, strrep(",,", 11L), c(",1.25,B", ",0.4,")),
    paste0("00XX001,1,1,2000,1,13,", strrep(",,", 11L))
  ),
  canada_climate = c(
    "Station Name,Date/Time,Year,Month,Day,Data Quality,Max (\u00b0C),Max Flag,Total Rain (mm),Total Rain Flag",
    "TEST,1999-12-30,1999,12,30,,,M,1.25,A", "TEST,1999-12-31,1999,12,31,,,M,0.4,", "TEST,2000-01-01,2000,1,1,,,M,13.0,"
  ),
  usgs_excel = c("agency_cd,site_no,Date,X_00060_00003,X_00060_00003_cd", "USGS,123,12/30/99,1.25,A",
                 "USGS,123,12/31/99,0.4,A e", "USGS,123,1/1/00,13,A"),
  usgs_api = c(
    "x,id,monitoring_location_id,parameter_code,statistic_id,time,value,unit_of_measure,qualifier,last_modified",
    paste0("-77.5,a", 1:4, ",USGS-00123,", c(rep("00060", 3L), "00065"), ",00003,",
           c("1999-12-30,1.25,ft^3/s,", "1999-12-31,0.4,ft^3/s,ICE", "2000-01-01,13,ft^3/s,", "2000-01-01,5.5,ft,"),
           ",2025-03-10 20:41:24+00:00")
  ),
  usgs_json = c(
    '{"declaredType": "org.cuahsi.waterml.TimeSeriesResponseType", "value": {"timeSeries": [',
    '{"variable": {"unit": {"unitCode": "deg C"}}, "values": [{"value": []}], "name": "USGS:00123:00010:00003"},',
    '{"variable": {"unit": {"unitCode": "ft3/s"}}, "name": "USGS:00123:00060:00003", "values": [{"value": [',
    sprintf('{"value": "%s", "qualifiers": ["A", "e"], "dateTime": "%sT00:00:00.000"}%s', c(-999999, 1.25, 0.4, 13),
            as.Date("1999-12-29") + 0:3, c(",", ",", ",", "]}]}]}}"))
  ),
  usgs_geojson = c(
    '{"type": "FeatureCollection", "features": [',
    sprintf(paste0('{"properties": {"monitoring_location_id": "USGS-00123", "parameter_code": "00060", "time": "%s", ',
                   '"value": "%s", "unit_of_measure": "ft^3/s", "qualifier": %s}}%s'),
            as.Date("1999-12-30") + 0:2, c(1.25, 0.4, 13), c("null", '["ICE"]', "null"), c(",", ",", "]}"))
  ),
  watstore = c("Z00000123                       USGS", "N00000123       TEST CREEK",
               "300000123       19991230   1.252Bd          7.34", "300000123       19991231    0.4             9.40",
               "300000123       20000101     13             7.27"),
  winfap = c("[STATION NUMBER]", "99001", "[END]", "[POT Details]", "Record Period,01 Jan 1998,31 Dec 2001", "[End]",
             "[POT Rejected]", "01 Jan 2001,31 Dec 2001", "[End]", "[POT Values]", "30 Dec 1999,    1.250,    1.320",
             "31 Dec 1999,     .400,     .440", "01 Jan 2000,   13.000,    2.100", "05 May 2001,    7.000,    1.900",
             "[END]"),
  chmi_workbook = c(
    "Denn\u00ed \u00fahrn v mm", "stanice: X1TEST01",
    paste(c("rok", "m\u011bs\u00edc", paste0(1:31, ".")), collapse = ";"),
    paste0("1999;12", strrep(";", 30L), "1.25;0.4"), paste0("2000;01;13", strrep(";", 30L))
  ),
  chmi_open = c("STATION,ELEMENT,TIMEFUNC,DT,VALUE,FLAG,QUALITY,", paste0("0-1,T,", c(
    "AVG,1999-12-30T00:00Z,1.25,,0.0,", "06:00,1999-12-30T06:00Z,5.5,,0.0,", "AVG,1999-12-31T00:00Z,0.4,,1.0,",
    "AVG,2000-01-01T00:00Z,13,,0.0,"
  ))),
  chmi_json = c(
    '{"objID": "0-203-1", "tsList": [',
    '{"tsConID": "HD", "unit": "CM",',
    '"tsData": {"data": {"header": "DT,VAL", "values": [["1999-12-30T00:00:00Z", 55]]}}},',
    '{"tsConID": "QD", "unit": "M3_S",',
    '"tsData": {"data": {"header": "DT,VAL", "values": [["1999-12-29T00:00:00Z", null],',
    '["1999-12-30T00:00:00Z", 1.25], ["1999-12-31T00:00:00Z", 0.4], ["2000-01-01T00:00:00Z", 13]]}}}]}'
  ),
  bom = c(paste0("Product code,Bureau of Meteorology station number,Year,Month,Day,Rainfall amount (millimetres),",
                 "Period over which rainfall was measured (days),Quality"),
          paste0("IDCJAC0009,000123,",
                 c("1999,12,29,,,", "1999,12,30,1.25,2,Y", "1999,12,31,0.4,1,Y", "2000,01,01,13.0,1,N"))),
  bom_water = c("#ts_unitsymbol;cumec", "#station_no;123", "#rows;3",
                "#Timestamp;Value;Quality Code;Interpolation Type",
                paste0(as.Date("1999-12-30") + 0:2, "T00:00:00.000+10:00;", c("1.250;10", "0.400;210", "13.000;10"),
                       ";603")),
  knmi = c("# RH   = Etmaalsom (in 0.1 mm) (-1 voor <0.05 mm)", "#", "# STN,YYYYMMDD,   RH", "", "  260,19991229,     ",
           "  260,19991230, 12.5", "  260,19991231,    4", "  260,20000101,  130"),
  zrxp = c("#SANR123|*|CNAMEQ|*|", "#CUNITm\u00b3/s|*|RINVAL-1|*|", "#LAYOUT(timestamp,value,status)|*|",
           "19991229000000 -1.0 255", "19991230000000 1.25 200", "19991231000000 0.4 40", "20000101000000 13.0 40"),
  ehyd = c("Messstelle:  ;Test", "HZB-Nummer:  ;123", "   01.01.1976   ;316,78", "Einheit:  ;m\u00b3/s", "Werte:",
           "29.12.1999 00:00:00 ; L\u00fccke", "30.12.1999 00:00:00 ; 1,250", "31.12.1999 00:00:00 ; 0,400",
           "01.01.2000 00:00:00 ; 13,000"),
  gkd = c("Quelle:;www.gkd.bayern.de", "Messstellen-Nr.:;123", "", "\"Tageswerte Abfluss [m\u00b3/s]\"",
          "Datum;Mittelwert;Abfluss;Status", "1999-12-30;1,25;Geprueft", "1999-12-31;0,4;Rohdaten",
          "2000-01-01;13;Rohdaten"),
  nve = c("#DCHA 1.2.0.1001.1  -9999", "####", "19991229/1200 -9999.000000", "19991230/1200 1.250000",
          "19991231/1200 0.400000", "20000101/1200 13.000000"),
  hidroweb = c(
    "// Status: 3 = Duvidoso", "",
    paste(c("EstacaoCodigo;NivelConsistencia;Data;Maxima", sprintf("Vazao%02d", 1:31),
            sprintf("Vazao%02dStatus", 1:31)),
          collapse = ";"),
    paste0("00123;2;01/01/2000;13;13", strrep(";", 31L), "1", strrep(";", 30L)),
    paste0("00123;", 1:2, ";01/12/1999;9", strrep(";", 30L), c("9;9", "1,25;0,4"), strrep(";", 30L), "1;3")
  ),
  camels = paste("00000123", c("1999 12 29  -999.00 M", "1999 12 30     1.25 A:e", "1999 12 31     0.40 A",
                               "2000 01 01    13.00 A")),
  camels_forcing = c("  44.82", " 133.00", "Year Mnth Day Hr prcp(mm/day)", "1999 12 30 12\t1.25",
                     "1999 12 31 12\t0.40",
                     "2000 01 01 12\t13.00"),
  imgw = paste0("149999999,TEST,Rzeka (2),2000,", c("02,29,9999,99999.999,99.9,12", "02,30,120,1.25,99.9,12",
                                                    "02,31,110,0.4,99.9,12", "03,01,180,13,99.9,1")),
  smhi = c("Stationsnamn;Stationsnummer", "Test;123", "", "Parameternamn;Beskrivning;Enhet", "Regn;summa;millimeter",
           "",
           "Fr\u00e5n Datum Tid (UTC);Till Datum Tid (UTC);Representativt dygn;Regn;Kvalitet",
           paste0(as.Date("1999-12-29") + 0:2, " 06:00:01;", as.Date("1999-12-30") + 0:2, " 06:00:00;",
                  as.Date("1999-12-30") + 0:2, ";", c(1.25, 0.4, 13), ";G")),
  ghcn_online = c("STATION,NAME,DATE,PRCP,PRCP_ATTRIBUTES", "USC00000123,TEST,1999-12-30,1.25,\",X,7\"",
                  "USC00000123,TEST,1999-12-31,0.40,\",,7\"", "USC00000123,TEST,2000-01-01,13.00,\",,7\""),
  ghcn_dly = c(paste0("USC00000123199912PRCP", strrep("-9999   ", 29L), "   12 X7    4  7"),
               paste0("USC00000123199912TMAX", strrep("  100  7", 31L)),
               paste0("USC00000123200001PRCP", "  130  7", strrep("-9999   ", 30L))),
  ghcn_rows = paste0("USC00000123,", c("19991230,PRCP,12,,X,7,", "19991230,TMAX,100,,,7,0700", "19991231,PRCP,4,,,7,",
                                       "20000101,PRCP,130,,,7,")),
  ghcn_archive = c("STATION,DATE,LATITUDE,NAME,PRCP,PRCP_ATTRIBUTES", paste0(
    "USC00000123,", as.Date("1999-12-30") + 0:2, ",40.1,TEST,", c("12,\",X,7\"", "4,\",,7\"", "130,\",,7\"")
  ))
)

# What each file holds on the three days from 30 December 1999, by the agency's description of its layout.
agency_truth <- utils::read.table(header = TRUE, row.names = 1L, colClasses = "character", text = "
  name            unit     station      flag   caution                  column  first
  chmi_parts      m3/s     012000       ''     ''                       NA      1.25
  chmi_date       m3/s     012000       ''     ''                       NA      1.25
  chmi_climate    mm       X1TEST01     T      ''                       NA      1.25
  usgs_daily      ft3/s    00123        A:e    ''                       NA      1.25
  grdc_new        m3/s     123          ''     ''                       NA      1.25
  grdc_old        m3/s     NA           99     suspect                  NA      1.25
  nrfa            m3/s     123          M      ''                       NA      1.25
  dwd             'deg C'  1            10     ''                       NA      1.25
  ecad            mm       1            1      suspect                  NA      1.25
  canada          m3/s     00XX001      B      ''                       NA      1.25
  canada_julian   m3/s     00XX001      B      ''                       NA      1.25
  canada_months   m3/s     00XX001      B      ''                       NA      1.25
  canada_climate  mm       TEST         A      'total of several days'  NA      1.25
  usgs_excel      ft3/s    123          'A e'  ''                       NA      1.25
  usgs_api        ft3/s    USGS-00123   ICE    ''                       NA      1.25
  usgs_json       ft3/s    00123        A,e    ''                       NA      1.25
  usgs_geojson    ft3/s    USGS-00123   ICE    ''                       NA      1.25
  watstore        ft3/s    00000123     2,Bd   ''                       NA      1.25
  winfap          m3/s     99001        ''     ''                       NA      1.25
  chmi_workbook   mm       X1TEST01     ''     ''                       NA      1.25
  chmi_open       'deg C'  0-1          ''     suspect                  NA      1.25
  chmi_json       m3/s     0-203-1      ''     ''                       NA      1.25
  bom             mm       000123       N      'total of several days'  NA      1.25
  bom_water       m3/s     123          210    suspect                  NA      1.25
  knmi            mm       260          ''     ''                       NA      1.25
  zrxp            m3/s     123          200    ''                       NA      1.25
  ehyd            m3/s     123          ''     ''                       NA      1.25
  gkd             m3/s     123          Rohdaten ''                     NA      1.25
  nve             m3/s     1.2.0        ''     ''                       NA      1.25
  hidroweb        m3/s     00123        3      suspect                  NA      1.25
  camels          ft3/s    00000123     A:e    ''                       NA      1.25
  camels_forcing  mm/day   NA           ''     ''                       NA      1.25
  imgw            m3/s     149999999    ''     ''                       NA      1.25
  smhi            mm       123          G      ''                       NA      1.25
  ghcn_online     in       USC00000123  ,X,7   suspect                  NA      1.25
  ghcn_dly        mm       USC00000123  ,X,7   suspect                  PRCP    1.2
  ghcn_rows       mm       USC00000123  ,X,7   suspect                  PRCP    1.2
  ghcn_archive    mm       USC00000123  ,X,7   suspect                  NA      1.2
")

read_agency <- function(name, path) {
  column <- agency_truth[name, "column"]
  read_series(path, if (!is.na(column)) column)
}

agency_values <- function(name) {
  c(as.numeric(agency_truth[name, "first"]), 0.4, 13)
}
