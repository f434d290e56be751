VAR_GLOBAL
  Same AT %QX0.0 : BOOL;  (* ERROR *)
  Next AT %QX0.1 : BOOL;
  Inside AT %IX3.7 : BOOL;  (* ERROR *)
  Beyond AT %IW2 : WORD;
END_VAR
