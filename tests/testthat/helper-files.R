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
  )
)
