{dialect logix}
PROGRAM Main
  VAR
    Job, D : DINT;
    Byte : USINT;
    Word : UINT;
    U, V : UDINT;
    L, M, N : LINT;
    Big, Huge : ULINT;
    X : REAL;
    Fine : LREAL;
    Span, Sum : TIME;
    Short : TIME32;
    Exact : LTIME;
    Moment, Later : DT;
    Stamp : LDT;
    Longs : ARRAY[0..2] OF LINT; Bigs : ARRAY[0..2] OF ULINT; Fines : ARRAY[0..2] OF LREAL;
    Lines : ARRAY[0..2] OF CONTROL;
    Over, Above, Longer : BOOL; Within : DINT;
    Text : STRING;
  END_VAR
  LADDER
    EQU(Job,1) ADD(U,V,U);
    EQU(Job,2) MOV(D,Byte);
    EQU(Job,3) MUL(L,M,N);
    EQU(Job,4) ADD(L,M,N);
    EQU(Job,5) SUB(Big,1,Huge);
    EQU(Job,6) MOV(16#FFFF_FFFF,U) MOV(16#FFFF_FFFF,D) MOV(16#FFFF_FFFF,L) NOT(Word,V) MUL(D,2000000000,M) MUL(M,4,N);
    EQU(Job,7) GRT(Big,D) GRT(U,D) OTE(Above);
    EQU(Job,8) DIV(1,3.0,Fine) ADD(L,X,N);
    EQU(Job,9) ADD(Span,T#1s,Sum) MOV(Span,L) MOV(Span,Exact) ADD(Moment,Span,Later) MOV(Later,Stamp) MOV(Sum,Short);
    EQU(Job,10) SUB(Later,Moment,Sum) GRT(Sum,Exact) OTE(Longer);
    EQU(Job,11) DTOS(Big,Text) STOD(Text,Huge) SQRT(Big,N) BTD(Big,60,L,40,4);
    EQU(Job,12) DIV(L,M,N) MOD(L,M,Longs[0]) DIV(Big,Huge,Bigs[0]) MOD(Big,Huge,Bigs[1]);
    EQU(Job,13) [LIM(L,M,N) OTE(Within.0), LIM(Big,Huge,Bigs[0]) OTE(Within.1), LIM(0.1,Fine,Fines[0]) OTE(Within.2)];
    EQU(Job,14) ADD(Big,Huge,Bigs[0]);
    EQU(Job,15) MUL(Big,Huge,Bigs[0]);
    EQU(Job,16) XPY(Big,Huge,Bigs[0]);
    EQU(Job,17) DEG(Fine,Fines[0]) RAD(Fines[0],Fines[1]) ABS(Fine,Fines[2]) SQRT(Fines[2],Fines[2]);
    EQU(Job,18) [SRT(Bigs[0],0,Lines[0],3,0), SRT(Longs[0],0,Lines[1],3,0), SRT(Fines[0],0,Lines[2],3,0)];
    EQU(Job,19) FLL(Big,Fines[0],2) FLL(Fine,Longs[0],2) FLL(X,Fines[2],1) COP(Span,Longs[2],1);
    EQU(Job,20) AVE(Fines[0],0,Fine,Lines[2],3,0);
    XIC(S:V) OTE(Over);
  END_LADDER
END_PROGRAM
